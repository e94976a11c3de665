/** A small feed-forward network from a repair's features to its log odds. Its weights are one flat list. */
export class Network {
  static readonly WIDE = 32;
  static readonly NARROW = 12;

  /** Where each part starts in the list. A unit's bias follows its weights. */
  readonly secondLayer: number;
  readonly outputLayer: number;
  readonly shortcuts: number;
  readonly weights: Float64Array;

  constructor(
    readonly inputCount: number,
    weights?: ArrayLike<number>,
  ) {
    const { WIDE, NARROW } = Network;
    this.secondLayer = WIDE * (inputCount + 1);
    this.outputLayer = this.secondLayer + NARROW * (WIDE + 1);
    this.shortcuts = this.outputLayer + NARROW;
    this.weights = new Float64Array(this.shortcuts + inputCount + 1);
    if (weights) this.weights.set(weights);
  }

  /** Reads its inputs from `features[at]` on, and leaves both layers' activations in `hidden`. */
  logOdds(features: Float32Array, at: number, hidden: Float32Array): number {
    const { WIDE, NARROW } = Network;
    const { inputCount, weights } = this;
    for (let unit = 0; unit < WIDE; unit++)
      hidden[unit] = Math.max(0, this.unit(unit * (inputCount + 1), features, at, inputCount));
    // Signs also reach the output directly, so that one beyond all that was seen in fitting still counts for more.
    let logOdds = this.unit(this.shortcuts, features, at, inputCount);
    for (let unit = 0; unit < NARROW; unit++) {
      hidden[WIDE + unit] = Math.max(0, this.unit(this.secondLayer + unit * (WIDE + 1), hidden, 0, WIDE));
      logOdds += weights[this.outputLayer + unit] * hidden[WIDE + unit];
    }
    return Math.min(logOdds, 40);
  }

  private unit(start: number, inputs: Float32Array, at: number, count: number): number {
    const { weights } = this;
    // Four sums, so that the processor need not wait for each addition before the next.
    let a = weights[start + count];
    let b = 0;
    let c = 0;
    let d = 0;
    let i = 0;
    for (; i + 3 < count; i += 4) {
      a += weights[start + i] * inputs[at + i];
      b += weights[start + i + 1] * inputs[at + i + 1];
      c += weights[start + i + 2] * inputs[at + i + 2];
      d += weights[start + i + 3] * inputs[at + i + 3];
    }
    for (; i < count; i++) a += weights[start + i] * inputs[at + i];
    return a + b + c + d;
  }
}
