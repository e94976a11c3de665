export const TREE_DEPTH = 4;
/** A tree is complete: so many splits, level by level, and one more leaf. */
export const SPLIT_COUNT = 2 ** TREE_DEPTH - 1;

/** The sum of boosted regression trees. Each is a flat list: an input and a threshold for each split, then the leaves. */
export function sumOfTrees(trees: readonly (readonly number[])[], inputs: ArrayLike<number>): number {
  let sum = 0;
  for (const tree of trees) {
    let node = 0;
    while (node < SPLIT_COUNT) node = 2 * node + (inputs[tree[2 * node]] > tree[2 * node + 1] ? 2 : 1);
    sum += tree[SPLIT_COUNT + node];
  }
  return sum;
}
