import multiply from "./multiply.wat";

type Multiply = (...args: number[]) => void;

/** As much of it as is used: the language has it, but only the browser's type library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: object };
};

const PAGE_BYTES = 65_536;
const compiled = new Map<Uint8Array, object>();

/** Memory for matrices that the kernel can multiply. Their rows come in fours, and their columns in eights. */
export class Arena {
  private readonly memory: { buffer: ArrayBuffer };
  private readonly multiply: Multiply;
  private usedBytes = 0;

  /** Pages that are never written cost nothing. */
  constructor(mostFloats: number) {
    this.memory = new WebAssembly.Memory({ initial: Math.ceil((4 * mostFloats) / PAGE_BYTES) });
    this.multiply = (this.link(multiply) as { multiply: Multiply }).multiply;
  }

  /** The exports of a WebAssembly module that works on this memory. */
  protected link(bytes: Uint8Array): object {
    const module = compiled.get(bytes) ?? new WebAssembly.Module(bytes);
    compiled.set(bytes, module);
    return new WebAssembly.Instance(module, { host: { memory: this.memory } }).exports;
  }

  floats(count: number): Float32Array {
    const array = new Float32Array(this.memory.buffer, this.usedBytes, count);
    this.usedBytes += 64 * Math.ceil(count / 16);
    return array;
  }

  /** C += A B, for `rows` rows of A and C from `first` on. B is `depth` by `columns`. */
  addProduct(c: Float32Array, a: Float32Array, b: Float32Array, first: number, rows: number, depth: number): void {
    const width = (4 * b.length) / depth;
    this.multiply(
      c.byteOffset + first * width,
      a.byteOffset + 4 * first * depth,
      b.byteOffset,
      rows,
      width,
      depth,
      4 * depth,
      4,
    );
  }

  /** C += Aᵀ B, over the first `rows` rows of A and B. A has `columns` columns. */
  addTransposedProduct(c: Float32Array, a: Float32Array, b: Float32Array, rows: number, columns: number): void {
    this.multiply(c.byteOffset, a.byteOffset, b.byteOffset, columns, (4 * c.length) / columns, rows, 4, 4 * columns);
  }
}
