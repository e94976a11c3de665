import { groupByKey, sharedInts } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { Tally } from "../../support/tally";

/** Stands for whatever lies beyond the ends of a word. */
const OUTSIDE = -1;

/** An instance is a focus, its context and its label, in that order. Instances lie end to end. */
export interface Memory {
  /** Sorted, so that they can be searched like a trie. */
  readonly instances: Int32Array;
  /** The first instance with each focus; then their count. */
  readonly starts: Int32Array;
  /** What a mismatch costs at each place of the context. They sum to 1. */
  readonly weights: readonly number[];
}

/** How fast a neighbour's vote falls with its distance, and how far beyond the nearest it still has one. */
export const DECAY = 20;
export const REACH = 0.15;
/** So few instances are quicker to read than to search. */
const FEW = 16;
const LEAST_GAIN = 1e-3;

/** The letters around `letters[start..end)`, nearest first, the one after before the one before. */
export function contextOf(letters: readonly number[], start: number, end: number, radius: number): number[] {
  const context: number[] = [];
  for (let i = 0; i < radius; i++)
    context.push(end + i < letters.length ? letters[end + i] : OUTSIDE, start > i ? letters[start - 1 - i] : OUTSIDE);
  return context;
}

/** Instance-based learning (Aha's IB1, with information gain for weights) keeps every instance. */
export function memorize(unsorted: Int32Array, contextSize: number, focusCount: number): Memory {
  const size = contextSize + 2;
  const focuses = Int32Array.from({ length: unsorted.length / size }, (_, i) => unsorted[i * size]);
  const { starts, ids: order } = groupByKey(focuses, focusCount);
  order.sort((a, b) => {
    for (let i = 0; i < size; i++) {
      const difference = unsorted[a * size + i] - unsorted[b * size + i];
      if (difference !== 0) return difference;
    }
    return 0;
  });
  const instances = sharedInts(unsorted.length);
  order.forEach((from, to) => {
    for (let i = 0; i < size; i++) instances[to * size + i] = unsorted[from * size + i];
  });
  return { instances, starts, weights: weightsOf(instances, size) };
}

/** The confidence in each label, from the votes of the nearest instances with the same focus. */
export function classify(
  { instances, starts, weights }: Memory,
  focus: number,
  context: readonly number[],
): Tally<number> {
  const size = context.length + 2;
  const labels: number[] = [];
  const distances: number[] = [];
  let limit = Infinity;

  const scan = (low: number, high: number, depth: number, distance: number): void => {
    for (let at = low * size + 1; at < high * size; at += size) {
      let total = distance;
      for (let i = depth; i < context.length && total <= limit; i++)
        if (instances[at + i] !== context[i]) total += weights[i];
      if (total > limit) continue;
      labels.push(instances[at + context.length]);
      distances.push(total);
      limit = Math.min(limit, total + REACH);
    }
  };
  const lowerBound = (low: number, high: number, depth: number, value: number): number => {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (instances[middle * size + 1 + depth] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  // The instances in a range agree on `depth` places. The matching branch goes first, to bring the limit down early.
  const visit = (low: number, high: number, depth: number, distance: number): void => {
    if (high - low <= FEW || depth === context.length) {
      scan(low, high, depth, distance);
      return;
    }
    const first = lowerBound(low, high, depth, context[depth]);
    visit(first, lowerBound(first, high, depth, context[depth] + 1), depth + 1, distance);
    for (let end; low < high && distance + weights[depth] <= limit; low = end) {
      const value = instances[low * size + 1 + depth];
      end = lowerBound(low, high, depth, value + 1);
      if (value !== context[depth]) visit(low, end, depth + 1, distance + weights[depth]);
    }
  };
  visit(starts[focus], starts[focus + 1], 0, 0);

  const votes = new Tally<number>();
  labels.forEach((label, i) => {
    if (distances[i] <= limit) votes.add(label, Math.exp(-DECAY * distances[i]));
  });
  const total = votes.total();
  for (const [label, vote] of votes) votes.set(label, vote / total);
  return votes;
}

/** What each place of the context tells of the label, beyond what the focus does. */
function weightsOf(instances: Int32Array, size: number): number[] {
  const count = instances.length / size;
  const uncertainty = (place: number): number => {
    const [conditions, outcomes] = [new PairIndex(), new PairIndex()];
    const [conditionCounts, outcomeCounts] = [new Int32Array(count), new Int32Array(count)];
    for (let at = 0; at < instances.length; at += size) {
      const condition = conditions.intern(instances[at], instances[at + place]);
      conditionCounts[condition]++;
      outcomeCounts[outcomes.intern(condition, instances[at + size - 1])]++;
    }
    // Miller's correction: in a small lexicon, any letter seems to tell something by chance.
    const bias = (outcomes.size - conditions.size) / 2;
    return (
      sumOfNLogN(conditionCounts.subarray(0, conditions.size)) -
      sumOfNLogN(outcomeCounts.subarray(0, outcomes.size)) +
      bias
    );
  };
  const before = uncertainty(0);
  const gains = Array.from({ length: size - 2 }, (_, i) =>
    Math.max(LEAST_GAIN, (before - uncertainty(i + 1)) / (before || 1)),
  );
  const total = gains.reduce((sum, gain) => sum + gain, 0);
  return gains.map((gain) => gain / total);
}

function sumOfNLogN(counts: Int32Array): number {
  return counts.reduce((sum, count) => sum + count * Math.log(count), 0);
}
