import type { Arena } from "../../support/matrix/arena";

/** A matrix of weights, with the gradient that a batch has gathered for it. */
export interface Parameter {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  /** Its first values are drawn from plus or minus this. */
  readonly spread: number;
}

export function parameter(arena: Arena, size: number, spread: number): Parameter {
  return { values: arena.floats(size), gradient: arena.floats(size), spread };
}

/** An affine map, applied to rows of `inputs`. An error is the derivative of the loss by the value in that place. */
export class Dense {
  readonly inputs: Float32Array;
  readonly outputs: Float32Array;
  readonly inputErrors: Float32Array;
  readonly outputErrors: Float32Array;
  readonly weights: Parameter;
  readonly bias: Parameter;
  private readonly transposed: Float32Array;

  constructor(
    private readonly arena: Arena,
    readonly inputSize: number,
    readonly outputSize: number,
    mostRows: number,
  ) {
    [this.inputs, this.inputErrors] = [0, 1].map(() => arena.floats(mostRows * inputSize));
    [this.outputs, this.outputErrors] = [0, 1].map(() => arena.floats(mostRows * outputSize));
    this.weights = parameter(arena, inputSize * outputSize, inputSize ** -0.5);
    this.bias = parameter(arena, outputSize, 0);
    this.transposed = arena.floats(inputSize * outputSize);
  }

  forward(first: number, rows: number): void {
    for (let row = first; row < first + rows; row++) this.outputs.set(this.bias.values, row * this.outputSize);
    this.arena.addProduct(this.outputs, this.inputs, this.weights.values, first, rows, this.inputSize);
  }

  /** Once a batch, before `backward`. */
  transpose(): void {
    const { inputSize, outputSize, transposed } = this;
    const { values } = this.weights;
    for (let i = 0; i < inputSize; i += 2) {
      for (let j = 0, from = i * outputSize, to = i; j < outputSize; j++, from++, to += inputSize) {
        transposed[to] = values[from];
        transposed[to + 1] = values[from + outputSize];
      }
    }
  }

  backward(first: number, rows: number): void {
    this.inputErrors.fill(0, first * this.inputSize, (first + rows) * this.inputSize);
    this.arena.addProduct(this.inputErrors, this.outputErrors, this.transposed, first, rows, this.outputSize);
  }

  /** Once a batch, after `backward`. */
  gather(rows: number): void {
    const { outputErrors, outputSize } = this;
    const { gradient } = this.bias;
    this.arena.addTransposedProduct(this.weights.gradient, this.inputs, outputErrors, rows, this.inputSize);
    for (let at = 0; at < rows * outputSize; at += outputSize) {
      for (let j = 0; j < outputSize; j++) gradient[j] += outputErrors[at + j];
    }
  }
}

/**
 * Long short-term memory. A row is one step of one sequence, and continues the row that `parents` names, or -1.
 * The caller fills the first `inputSize` inputs of a row; the parent's state follows them.
 */
export class Lstm {
  readonly gates: Dense;
  readonly parents: Int32Array;
  readonly states: Float32Array;
  readonly stateErrors: Float32Array;
  private readonly cells: Float32Array;
  private readonly cellErrors: Float32Array;

  constructor(
    arena: Arena,
    readonly inputSize: number,
    readonly size: number,
    mostRows: number,
  ) {
    this.gates = new Dense(arena, inputSize + size, 4 * size, mostRows);
    this.parents = new Int32Array(mostRows);
    [this.states, this.stateErrors, this.cells, this.cellErrors] = [0, 1, 2, 3].map(() =>
      arena.floats(mostRows * size),
    );
  }

  forward(first: number, rows: number): void {
    const { size, parents, states, cells, inputSize } = this;
    const { inputs, outputs } = this.gates;
    for (let row = first; row < first + rows; row++) {
      const [to, from] = [row * (inputSize + size) + inputSize, parents[row] * size];
      for (let i = 0; i < size; i++) inputs[to + i] = from < 0 ? 0 : states[from + i];
    }
    this.gates.forward(first, rows);
    for (let row = first; row < first + rows; row++) {
      const from = parents[row] * size;
      for (let i = 0, at = row * size; i < size; i++, at++) {
        const admit = (outputs[4 * at] = sigmoid(outputs[4 * at]));
        const keep = (outputs[4 * at + 1] = sigmoid(outputs[4 * at + 1] + 1));
        const show = (outputs[4 * at + 2] = sigmoid(outputs[4 * at + 2]));
        const news = (outputs[4 * at + 3] = tanh(outputs[4 * at + 3]));
        const cell = (cells[at] = admit * news + (from < 0 ? 0 : keep * cells[from + i]));
        states[at] = show * tanh(cell);
      }
    }
  }

  /** Through a whole batch whose steps have `rows` rows each, once the caller has set `stateErrors`. */
  backward(steps: number, rows: number): void {
    const { size, states, cells, stateErrors, cellErrors, inputSize, gates } = this;
    const { outputs, outputErrors, inputErrors } = gates;
    const back = rows * size;
    cellErrors.fill(0, (steps - 1) * back, steps * back);
    gates.transpose();
    for (let step = steps - 1; step >= 0; step--) {
      for (let at = step * back; at < (step + 1) * back; at++) {
        const admit = outputs[4 * at];
        const keep = outputs[4 * at + 1];
        const show = outputs[4 * at + 2];
        const news = outputs[4 * at + 3];
        const squashed = tanh(cells[at]);
        const cellError = cellErrors[at] + stateErrors[at] * show * (1 - squashed * squashed);
        outputErrors[4 * at] = cellError * news * admit * (1 - admit);
        outputErrors[4 * at + 1] = step === 0 ? 0 : cellError * cells[at - back] * keep * (1 - keep);
        outputErrors[4 * at + 2] = stateErrors[at] * states[at] * (1 - show);
        outputErrors[4 * at + 3] = cellError * admit * (1 - news * news);
        if (step > 0) cellErrors[at - back] = cellError * keep;
      }
      gates.backward(step * rows, rows);
      for (let row = step * rows; step > 0 && row < (step + 1) * rows; row++) {
        const [from, to] = [row * (inputSize + size) + inputSize, row * size - back];
        for (let i = 0; i < size; i++) stateErrors[to + i] += inputErrors[from + i];
      }
    }
    gates.gather(steps * rows);
  }
}

/** A Padé approximant: quicker than the library's, and the same on every machine. */
function tanh(x: number): number {
  const clamped = x < -3 ? -3 : x > 3 ? 3 : x;
  const square = clamped * clamped;
  return (clamped * (27 + square)) / (27 + 9 * square);
}

/** Never quite 0 or 1, so that a saturated gate still learns. */
function sigmoid(x: number): number {
  return 0.5 + 0.497 * tanh(0.5 * x);
}
