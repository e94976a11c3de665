const TREE_DEPTH = 4;
/** A tree is complete: so many splits, level by level, and one more leaf. */
export const SPLIT_COUNT = 2 ** TREE_DEPTH - 1;

/** Boosted regression trees. Each is given as a flat list: an input and a threshold for each split, then the leaves. */
export class Trees {
  private readonly inputs: Int32Array;
  private readonly thresholds: Float64Array;
  private readonly leaves: Float64Array;

  constructor(trees: readonly (readonly number[])[]) {
    const splits = trees.flatMap((tree) => tree.slice(0, 2 * SPLIT_COUNT));
    this.inputs = Int32Array.from(splits.filter((_, i) => i % 2 === 0));
    this.thresholds = Float64Array.from(splits.filter((_, i) => i % 2 === 1));
    this.leaves = Float64Array.from(trees.flatMap((tree) => tree.slice(2 * SPLIT_COUNT)));
  }

  sum(values: Float32Array): number {
    const { inputs, thresholds, leaves } = this;
    let sum = 0;
    for (let tree = 0, first = 0; first < inputs.length; tree++, first += SPLIT_COUNT) {
      let node = 0;
      // Arithmetic in place of a branch, which the processor would mispredict half the time.
      for (let depth = 0; depth < TREE_DEPTH; depth++)
        node = 2 * node + 1 + +(values[inputs[first + node]] > thresholds[first + node]);
      sum += leaves[first + tree + node - SPLIT_COUNT];
    }
    return sum;
  }
}
