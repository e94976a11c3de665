import type { Ids } from "../../support/packed";
import { DISCOUNT_UNIT, type NgramCounts } from "./count";

const COPIED_A_STEP = 1 << 19;

/** Interpolated Kneser-Ney probabilities, computed from the counts when asked for, so that words can be taken out. */
export class NgramModel {
  readonly endToken: number;
  readonly startState: number;
  /** The state after the token last given to `prob`. */
  nextState = 0;
  private readonly order: number;
  private readonly levels: Int32Array;
  private readonly tokens: Int32Array;
  private readonly firstChildren: Int32Array;
  private readonly suffixes: Int32Array;
  private readonly discounts: Int32Array;
  private counts: Int32Array;
  private sums: Int32Array;
  private ownsCounts = false;

  /** With `reversed`, the counts are of reversed sequences; whole sequences are still given in reading order. */
  constructor(
    data: NgramCounts,
    readonly reversed = false,
  ) {
    this.levels = Int32Array.from(data.levels);
    this.order = data.levels.length - 2;
    this.tokens = data.tokens;
    this.firstChildren = data.firstChildren;
    this.suffixes = data.suffixes;
    this.discounts = data.discounts;
    this.counts = data.counts;
    this.sums = data.sums;
    this.endToken = data.vocabularySize;
    this.startState = Math.max(0, this.child(0, this.endToken + 1));
  }

  /** A token that was never counted, such as -1, gets the share kept for the unseen. */
  prob(state: number, token: number): number {
    const { counts, sums, discounts, suffixes } = this;
    let prob = 0;
    let weight = 1;
    let next = 0;
    for (let context = state, node = -1, length = this.lengthOf(state) + 1; length > 0; length--) {
      // Once an n-gram is found, the shorter ones need no search.
      node = node < 0 ? this.child(context, token) : suffixes[node];
      const total = sums[2 * context];
      if (total > 0) {
        weight /= DISCOUNT_UNIT * total;
        const count = node < 0 ? 0 : counts[node];
        if (count > 0) {
          prob += weight * (DISCOUNT_UNIT * count - discounts[4 * length + (count < 3 ? count : 3)]);
          if (next === 0 && length < this.order) next = node;
        }
        weight *= sums[2 * context + 1];
      }
      context = suffixes[context];
    }
    this.nextState = next;
    return prob + weight / (this.endToken + 1);
  }

  /** `prob` and the next state for every token from `first` up to `end`, written at `token - first`. */
  distribution(state: number, first: number, end: number, probs: Float64Array, states: Int32Array): void {
    const { tokens, counts, sums, discounts, firstChildren } = this;
    for (let i = 0; i < end - first; i++) probs[i] = states[i] = 0;
    let weight = 1;
    for (let context = state, length = this.lengthOf(state) + 1; length > 0; length--) {
      const total = sums[2 * context];
      if (total > 0) {
        weight /= DISCOUNT_UNIT * total;
        const last = firstChildren[context + 1];
        for (let node = this.lowerBound(context, first); node < last && tokens[node] < end; node++) {
          const count = counts[node];
          if (count === 0) continue;
          const i = tokens[node] - first;
          probs[i] += weight * (DISCOUNT_UNIT * count - discounts[4 * length + (count < 3 ? count : 3)]);
          if (states[i] === 0 && length < this.order) states[i] = node;
        }
        weight *= sums[2 * context + 1];
      }
      context = this.suffixes[context];
    }
    weight /= this.endToken + 1;
    for (let i = 0; i < end - first; i++) probs[i] += weight;
  }

  /** Of a whole sequence, its end included. A lower `order` looks less far back, and so heeds single words less. */
  logProb(sequence: Ids, order = this.order): number {
    const tooLong = this.levels[Math.min(order, this.order)];
    let state = this.startState;
    let logProb = 0;
    let prob = 1;
    for (let i = 0; i <= sequence.length; i++) {
      if (state >= tooLong) state = this.suffixes[state];
      prob *= this.prob(state, this.tokenAt(sequence, i));
      state = this.nextState;
      if (prob > 1e-200) continue;
      logProb += Math.log(prob);
      prob = 1;
    }
    return logProb + Math.log(prob);
  }

  /** The state in which each token is met and its probability there, by the token's place; the end comes last. */
  trace(sequence: Ids): { states: number[]; probs: number[] } {
    const states = new Array<number>(sequence.length + 1).fill(0);
    const probs = new Array<number>(sequence.length + 1).fill(0.5);
    for (let i = 0, state = this.startState; i <= sequence.length; i++, state = this.nextState) {
      const place = this.reversed && i < sequence.length ? sequence.length - 1 - i : i;
      states[place] = state;
      probs[place] = this.prob(state, this.tokenAt(sequence, i));
    }
    return { states, probs };
  }

  /** Takes a counted sequence out (-1) or puts it back (1). Only the discounts remember one that is out. */
  recount(sequence: Ids, change: 1 | -1): void {
    if (!this.ownsCounts) Array.from(this.ownCounts());
    const { counts, sums, discounts, suffixes } = this;
    let state = this.startState;
    for (let i = 0; i <= sequence.length; i++) {
      const longest = this.child(state, this.tokenAt(sequence, i));
      let length = Math.min(i + 2, this.order);
      let context = state;
      state = length < this.order ? longest : suffixes[longest];
      for (let node = longest; length > 0; node = suffixes[node], context = suffixes[context], length--) {
        const before = counts[node];
        const after = (counts[node] = before + change);
        sums[2 * context] += change;
        sums[2 * context + 1] +=
          discounts[4 * length + Math.min(after, 3)] - discounts[4 * length + Math.min(before, 3)];
        // A shorter n-gram counts only whether this one exists.
        if (before > 0 && after > 0) break;
      }
    }
  }

  /** Copies the counts, which other threads read, in steps short enough for an editor. `recount` does it at need. */
  *ownCounts(): Generator<void> {
    const shared = [this.counts, this.sums];
    const copies = shared.map((array) => new Int32Array(this.ownsCounts ? 0 : array.length));
    for (const [i, copy] of copies.entries()) {
      for (let start = 0; start < copy.length; start += COPIED_A_STEP) {
        copy.set(shared[i].subarray(start, start + COPIED_A_STEP), start);
        yield;
      }
    }
    if (!this.ownsCounts) [this.counts, this.sums, this.ownsCounts] = [copies[0], copies[1], true];
  }

  private tokenAt(sequence: Ids, step: number): number {
    return step === sequence.length ? this.endToken : sequence[this.reversed ? sequence.length - 1 - step : step];
  }

  private lengthOf(node: number): number {
    let length = 0;
    while (node >= this.levels[length + 1]) length++;
    return length;
  }

  private child(parent: number, token: number): number {
    const node = this.lowerBound(parent, token);
    return node < this.firstChildren[parent + 1] && this.tokens[node] === token ? node : -1;
  }

  private lowerBound(parent: number, token: number): number {
    const { tokens } = this;
    let low = this.firstChildren[parent];
    // Arithmetic in place of a branch, which the processor would mispredict half the time.
    for (let size = this.firstChildren[parent + 1] - low; size > 0; size >>= 1)
      low += ((size + 1) >> 1) & ((tokens[low + (size >> 1)] - token) >> 31);
    return low;
  }
}
