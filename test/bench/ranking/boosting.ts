import { SPLIT_COUNT } from "../../../core/ranking/trees";
import { firstWhere } from "../../../core/support/packed";
import { logistic } from "../../../core/support/probability";
import { Random } from "../../../core/support/random";

const BINS = 32;
/** Each tree sees only a share of the inputs, so that none leans on one alone. */
const USUAL = { rounds: 100, rate: 0.08, inputShare: 0.25 };
/** Added to the curvature of every leaf. It takes about so many errors to move one. */
const RIDGE = 8;

export interface Row {
  readonly inputs: Float32Array;
  readonly target: number;
  readonly weight: number;
  /** The log odds that the trees start from. */
  readonly offset: number;
}

/** Gradient boosting for the log loss, by Newton steps on binned inputs. Only the `usable` inputs are split on. */
export function boostTrees(
  rows: readonly Row[],
  usable: readonly number[],
  { rounds, rate, inputShare } = USUAL,
): number[][] {
  const random = new Random(1);
  const columns = usable.map((input) => binned(rows, input));
  const logOdds = Float64Array.from(rows, ({ offset }) => offset);
  const [slopes, curvatures] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const nodes = new Uint8Array(rows.length);
  return Array.from({ length: rounds }, () => {
    rows.forEach(({ target, weight }, row) => {
      const probability = logistic(logOdds[row]);
      slopes[row] = weight * (target - probability);
      curvatures[row] = weight * probability * (1 - probability);
    });
    const drawn = columns.filter(() => random.next() < inputShare);
    const tree: number[] = [];
    nodes.fill(0);
    for (let count = 1; count <= SPLIT_COUNT; count *= 2) {
      const splits = bestSplits(drawn, nodes, count, slopes, curvatures);
      for (const split of splits) tree.push(split?.column.input ?? 0, split?.column.thresholds[split.bin] ?? 1e9);
      for (let row = 0; row < rows.length; row++) {
        const split = splits[nodes[row]];
        nodes[row] = 2 * nodes[row] + (split && split.column.bins[row] > split.bin ? 1 : 0);
      }
    }
    const sums = new Float64Array(2 * (SPLIT_COUNT + 1));
    nodes.forEach((leaf, row) => {
      sums[2 * leaf] += slopes[row];
      sums[2 * leaf + 1] += curvatures[row];
    });
    const leaves = Array.from({ length: SPLIT_COUNT + 1 }, (_, leaf) =>
      Number(((rate * sums[2 * leaf]) / (sums[2 * leaf + 1] + RIDGE)).toFixed(4)),
    );
    nodes.forEach((leaf, row) => (logOdds[row] += leaves[leaf]));
    return [...tree, ...leaves];
  });
}

interface Column {
  readonly input: number;
  /** A row's bin is the number of thresholds that its input is above. */
  readonly thresholds: readonly number[];
  readonly bins: Uint8Array;
}

function binned(rows: readonly Row[], input: number): Column {
  const quantilesOf = (some: readonly Row[], count: number) => {
    const sorted = Float32Array.from(some, ({ inputs }) => inputs[input]).sort();
    // Most rows share one value of a rare feature, and would leave no threshold in its tail.
    const common = sorted[sorted.length >> 1];
    const rest = sorted.filter((value) => value !== common);
    return [
      common,
      ...Array.from({ length: rest.length && count }, (_, i) => rest[Math.floor(((i + 0.5) * rest.length) / count)]),
    ];
  };
  const quantiles = [
    ...quantilesOf(rows, 13),
    ...quantilesOf(
      rows.filter(({ target }) => target > 0.5),
      16,
    ),
  ].sort((a, b) => a - b);
  const thresholds = [...new Set(quantiles.map((value) => Number((value + 0.001).toFixed(3))))];
  const bins = Uint8Array.from(rows, ({ inputs }) =>
    firstWhere(thresholds.length, (i) => thresholds[i] >= inputs[input]),
  );
  return { input, thresholds, bins };
}

/** For each of the `count` nodes of one level. */
function bestSplits(
  columns: readonly Column[],
  nodes: Uint8Array,
  count: number,
  slopes: Float64Array,
  curvatures: Float64Array,
) {
  const best = new Array<{ column: Column; bin: number; gain: number } | undefined>(count).fill(undefined);
  const sums = new Float64Array(2 * BINS * count);
  const merit = (slope: number, curvature: number) => slope ** 2 / (curvature + RIDGE);
  for (const column of columns) {
    const { bins, thresholds } = column;
    sums.fill(0);
    for (let row = 0; row < nodes.length; row++) {
      const at = 2 * (BINS * nodes[row] + bins[row]);
      sums[at] += slopes[row];
      sums[at + 1] += curvatures[row];
    }
    for (let node = 0; node < count; node++) {
      const own = sums.subarray(2 * BINS * node, 2 * BINS * (node + 1));
      for (let i = 2; i < own.length; i++) own[i] += own[i - 2];
      const [slope, curvature] = own.subarray(-2);
      for (let bin = 0; bin < thresholds.length; bin++) {
        const [left, leftCurvature] = [own[2 * bin], own[2 * bin + 1]];
        const gain =
          merit(left, leftCurvature) + merit(slope - left, curvature - leftCurvature) - merit(slope, curvature);
        if (gain > (best[node]?.gain ?? 0)) best[node] = { column, bin, gain };
      }
    }
  }
  return best;
}
