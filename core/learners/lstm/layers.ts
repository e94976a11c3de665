import { pointerTo, type NetworkArena } from "./kernels";

/** A matrix of weights, with the gradient that a batch has gathered for it. */
export interface Parameter {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  /** Its first values are drawn from plus or minus this. */
  readonly spread: number;
}

export function parameter(arena: NetworkArena, size: number, spread: number): Parameter {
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
    private readonly arena: NetworkArena,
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
    const { kernels, ones } = this.arena;
    const [sums, errors, factors] = [pointerTo(gradient), pointerTo(outputErrors), pointerTo(ones)];
    for (let row = 0; row < rows; row++) kernels.addTimes(sums, errors + 4 * row * outputSize, factors, 4 * outputSize);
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
    private readonly arena: NetworkArena,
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
    const { kernels, zeros, ones } = this.arena;
    const [ofInputs, ofGates, ofCells, ofStates] = [inputs, outputs, cells, states].map((array) => pointerTo(array));
    const [width, factors] = [4 * size, pointerTo(ones)];
    for (let row = first; row < first + rows; row++) {
      const at = row * (inputSize + size) + inputSize;
      inputs.fill(0, at, at + size);
      if (parents[row] >= 0) kernels.addTimes(ofInputs + 4 * at, ofStates + parents[row] * width, factors, width);
    }
    this.gates.forward(first, rows);
    kernels.activate(ofGates + 4 * first * width, ofGates + 4 * (first + rows) * width);
    for (let row = first; row < first + rows; row++) {
      const before = parents[row] < 0 ? pointerTo(zeros) : ofCells + parents[row] * width;
      kernels.forward(ofGates + 4 * row * width, before, ofCells + row * width, ofStates + row * width, width);
    }
  }

  /** Through a whole batch whose steps have `rows` rows each, once the caller has set `stateErrors`. */
  backward(steps: number, rows: number): void {
    const { size, cells, stateErrors, cellErrors, inputSize, gates } = this;
    const { kernels, zeros, ones } = this.arena;
    const arrays = [gates.outputs, gates.outputErrors, gates.inputErrors, cells, stateErrors, cellErrors];
    const [ofGates, ofGateErrors, ofInputErrors, ofCells, ofStateErrors, carried] = arrays.map((each) =>
      pointerTo(each),
    );
    const [width, factors] = [4 * size, pointerTo(ones)];
    cellErrors.fill(0, 0, rows * size);
    gates.transpose();
    for (let step = steps - 1; step >= 0; step--) {
      const [first, end] = [step * rows, (step + 1) * rows];
      for (let row = first; row < end; row++) {
        const at = row * width;
        const before = step === 0 ? pointerTo(zeros) : ofCells + at - rows * width;
        const cellError = carried + (row - first) * width;
        kernels.backward(
          ofGates + 4 * at,
          ofGateErrors + 4 * at,
          before,
          ofCells + at,
          ofStateErrors + at,
          cellError,
          width,
        );
      }
      kernels.deactivate(ofGates + 4 * first * width, ofGateErrors + 4 * first * width, ofGates + 4 * end * width);
      gates.backward(first, rows);
      for (let row = first; step > 0 && row < end; row++) {
        const from = ofInputErrors + 4 * (row * (inputSize + size) + inputSize);
        kernels.addTimes(ofStateErrors + (row - rows) * width, from, factors, width);
      }
    }
    gates.gather(steps * rows);
  }
}
