import { PairIndex, type PairSlots } from "./pair-index";

const MOST_CELLS = 2 ** 20;

/** A finished `PairIndex` of numbers from 0, looked up in a grid if that is small. It is several times as quick. */
export class PairTable {
  private readonly index: PairIndex;
  private readonly rows: number;
  private readonly columns: number;
  private readonly grid?: Int32Array;

  constructor(data: PairSlots) {
    this.index = new PairIndex(data);
    const [firsts, seconds] = this.index.pairs();
    [this.rows, this.columns] = [firsts, seconds].map((all) => 1 + all.reduce((most, each) => Math.max(most, each), 0));
    if (this.rows * this.columns > MOST_CELLS) return;
    this.grid = new Int32Array(this.rows * this.columns).fill(-1);
    for (let id = 0; id < firsts.length; id++) this.grid[firsts[id] * this.columns + seconds[id]] = id;
  }

  /** The pair's id, or -1. */
  find(a: number, b: number): number {
    if (!this.grid) return this.index.find(a, b);
    return a >= 0 && a < this.rows && b >= 0 && b < this.columns ? this.grid[a * this.columns + b] : -1;
  }
}
