import { IntList } from "../../support/int-list";
import { ABSENT } from "./cues";

const MOST_SWEEPS = 4;
/** A margin that is missed by less than this is met. */
const TOLERANCE = 0.05;

/** The right answer's own features lie in the lists from `start` up to `end`, as do the wrong one's. */
interface Constraint {
  readonly start: number;
  readonly end: number;
  readonly loss: number;
  readonly squaredNorm: number;
  multiplier: number;
}

/** The Margin Infused Relaxed Algorithm: the least change that puts right answers ahead of wrong ones by their loss. */
export class Mira {
  readonly weights: Float32Array;
  /** The mean of `weights` over the whole of training, once that is over. */
  readonly averages: Float32Array;
  private readonly gains = new IntList();
  private readonly losses = new IntList();
  private readonly tally = new Int16Array(2 ** 16);
  private constraints: Constraint[] = [];

  /** No constraint moves a weight by more than `greatestStep`, so that one odd entry cannot undo much. */
  constructor(
    size: number,
    private readonly greatestStep: number,
  ) {
    this.weights = new Float32Array(size);
    this.averages = new Float32Array(size);
  }

  /** Asks that the cells in `right` outweigh those in `wrong` by `loss`. Both are read from `from` up to `to`. */
  require(right: Int32Array, wrong: Int32Array, from: number, to: number, loss: number): void {
    const start = this.gains.length;
    for (let i = from; i < to; i++) {
      if (right[i] === wrong[i] || right[i] === ABSENT) continue;
      this.gains.push(right[i]);
      this.losses.push(wrong[i]);
    }
    const end = this.gains.length;
    const squaredNorm = this.squaredNorm(start, end);
    if (squaredNorm > 0) this.constraints.push({ start, end, loss, squaredNorm, multiplier: 0 });
  }

  /** Meets the constraints together by Hildreth's method. `remaining` is the share of training still to come. */
  update(remaining: number): void {
    const { weights, constraints } = this;
    const [gains, losses] = [this.gains.items, this.losses.items];
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (const constraint of constraints) {
        const { start, end, loss, squaredNorm, multiplier } = constraint;
        let shortfall = loss;
        for (let i = start; i < end; i++) shortfall -= weights[gains[i]] - weights[losses[i]];
        const step = Math.min(this.greatestStep, Math.max(0, multiplier + shortfall / squaredNorm)) - multiplier;
        if (Math.abs(step) * squaredNorm < TOLERANCE) continue;
        this.move(weights, constraint, step);
        constraint.multiplier += step;
        moved = true;
      }
    }
    for (const each of constraints)
      if (each.multiplier > 0) this.move(this.averages, each, each.multiplier * remaining);
    this.constraints = [];
    this.gains.length = this.losses.length = 0;
  }

  private move(table: Float32Array, { start, end }: Constraint, step: number): void {
    const [gains, losses] = [this.gains.items, this.losses.items];
    for (let i = start; i < end; i++) {
      table[gains[i]] += step;
      table[losses[i]] -= step;
    }
  }

  /** A feature may come at several letters. Cells that share a place in the tally only change the size of a step. */
  private squaredNorm(start: number, end: number): number {
    const { tally } = this;
    const [gains, losses] = [this.gains.items, this.losses.items];
    const mask = tally.length - 1;
    let sum = 0;
    for (let i = start; i < end; i++) sum += 2 + 2 * tally[gains[i] & mask]++ - 2 * tally[losses[i] & mask]--;
    for (let i = start; i < end; i++) tally[gains[i] & mask] = tally[losses[i] & mask] = 0;
    return sum;
  }
}
