import { PairIndex } from "../../support/pair-index";

export const FOLDS = 8;
const STRIDE = FOLDS + 1;

/** Fractional counts on the nodes of a trie, which can be read without the part that one fold gave. */
export class HeldOutCounts {
  static readonly ROOT = -2;
  private readonly trie = new PairIndex();
  /** For each node, the count from each fold and then their sum. */
  private counts = new Float64Array(1024 * STRIDE);

  /** -1 if nothing was counted there. */
  child(parent: number, label: number): number {
    return this.trie.find(parent, label);
  }

  /** Returns the child that was added to. */
  add(parent: number, label: number, fold: number, amount: number): number {
    const node = this.trie.intern(parent, label);
    if (node * STRIDE === this.counts.length) {
      const larger = new Float64Array(2 * this.counts.length);
      larger.set(this.counts);
      this.counts = larger;
    }
    this.counts[node * STRIDE + fold] += amount;
    this.counts[node * STRIDE + FOLDS] += amount;
    return node;
  }

  without(node: number, fold: number): number {
    return node < 0 ? 0 : this.counts[node * STRIDE + FOLDS] - this.counts[node * STRIDE + fold];
  }
}
