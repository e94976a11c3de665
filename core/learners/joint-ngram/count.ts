import { IntList } from "../../support/int-list";
import { groupByKey, sequenceCount, sharedInts, type Packed } from "../../support/packed";

/** Discounts are whole multiples of 1 / this, so that subtracting a word and adding it back restores every sum. */
export const DISCOUNT_UNIT = 64;

/**
 * All n-grams of a set of token sequences, as a trie. Node 0 is the empty context; nodes are numbered level by level,
 * and a node's children are adjacent and sorted by token. The token after the vocabulary ends a sequence, and the one
 * after that begins it.
 */
export interface NgramCounts {
  readonly vocabularySize: number;
  /** The first node of each n-gram length, from 0 to the order; then the node count. */
  readonly levels: readonly number[];
  readonly tokens: Int32Array;
  readonly firstChildren: Int32Array;
  /** The n-gram without its first token. */
  readonly suffixes: Int32Array;
  /** Kneser-Ney counts: how many different tokens precede the n-gram, or how often it occurs if none can. */
  readonly counts: Int32Array;
  /** Two numbers a node: the sum of its children's counts, and of their discounts. */
  readonly sums: Int32Array;
  /** At `4 * length + min(count, 3)`. */
  readonly discounts: Int32Array;
}

/** Sequences that hold a negative token are left out. */
export function countNgrams(sequences: Packed, vocabularySize: number, order: number, reversed = false): NgramCounts {
  const begin = vocabularySize + 1;
  const text = concatenate(sequences, vocabularySize, reversed);
  const tokens = new IntList();
  const parents = new IntList();
  const suffixes = new IntList();
  const counts = new IntList();
  for (const list of [tokens, parents, suffixes, counts]) list.push(0);
  const levels = [0, 1];

  // Places sorted by the n-gram that starts there; sorting them stably by the token before gives the next level.
  let places = groupByKey(text, begin + 1).ids;
  let shorter = new Int32Array(text.length + 1);
  let current = new Int32Array(text.length + 1);
  for (let length = 1; length <= order; length++) {
    let node = 0;
    for (let i = 0, token = -1, suffix = -1; i < places.length; i++) {
      const place = places[i];
      if (text[place] !== token || shorter[place + 1] !== suffix) {
        token = text[place];
        suffix = shorter[place + 1];
        node = tokens.length;
        tokens.push(text[place + length - 1]);
        parents.push(shorter[place]);
        suffixes.push(suffix);
        counts.push(0);
        if (length > 1) counts.items[suffix]++;
      }
      current[place] = node;
      if (token === begin ? length > 1 : length === order) counts.items[node]++;
    }
    levels.push(tokens.length);
    [shorter, current] = [current, shorter];
    if (length < order) places = extendLeft(places, text, begin);
  }

  const firstChildren = sharedInts(tokens.length + 1);
  for (let node = 1; node < tokens.length; node++) firstChildren[parents.items[node] + 1]++;
  firstChildren[0] = 1;
  for (let node = 0; node < tokens.length; node++) firstChildren[node + 1] += firstChildren[node];
  const discounts = estimateDiscounts(counts.items, levels);
  const sums = sharedInts(2 * levels[order]);
  for (let length = 1; length <= order; length++) {
    for (let node = levels[length]; node < levels[length + 1]; node++) {
      sums[2 * parents.items[node]] += counts.items[node];
      sums[2 * parents.items[node] + 1] += discounts[4 * length + Math.min(counts.items[node], 3)];
    }
  }
  const [sharedTokens, sharedSuffixes, sharedCounts] = [tokens, suffixes, counts].map((list) =>
    sharedInts(list.view()),
  );
  return {
    vocabularySize,
    levels,
    tokens: sharedTokens,
    firstChildren,
    suffixes: sharedSuffixes,
    counts: sharedCounts,
    sums,
    discounts,
  };
}

function concatenate(sequences: Packed, end: number, reversed: boolean): Int32Array {
  const { starts, ids } = sequences;
  const text = new Int32Array(ids.length + 2 * sequenceCount(sequences));
  let at = 0;
  for (let sequence = 0; sequence < sequenceCount(sequences); sequence++) {
    const [from, to] = [starts[sequence], starts[sequence + 1]];
    if (from < to && ids[from] < 0) continue;
    text[at++] = end + 1;
    for (let i = from; i < to; i++) text[at++] = ids[reversed ? from + to - 1 - i : i];
    text[at++] = end;
  }
  return text.subarray(0, at);
}

function extendLeft(places: Int32Array, text: Int32Array, begin: number): Int32Array {
  const before = new Int32Array(places.length);
  const next = new Int32Array(begin + 2);
  for (let i = 0; i < places.length; i++) {
    before[i] = text[places[i]] === begin ? -1 : text[places[i] - 1];
    if (before[i] >= 0) next[before[i] + 1]++;
  }
  for (let token = 0; token <= begin; token++) next[token + 1] += next[token];
  const extended = new Int32Array(next[begin + 1]);
  for (let i = 0; i < places.length; i++) if (before[i] >= 0) extended[next[before[i]]++] = places[i] - 1;
  return extended;
}

/** Discounts somewhat above the textbook's generalise better to words never seen, which all of ours are. */
const DISCOUNT_BOOST = 1.2;

/** Modified Kneser-Ney (Chen and Goodman), kept within bounds where a small lexicon gives too few counts of counts. */
function estimateDiscounts(counts: Int32Array, levels: readonly number[]): Int32Array {
  const discounts = new Int32Array(4 * levels.length);
  for (let length = 1; length + 1 < levels.length; length++) {
    const seen = [0, 4, 2, 1, 0.7];
    for (let node = levels[length]; node < levels[length + 1]; node++) if (counts[node] <= 4) seen[counts[node]]++;
    const y = seen[1] / (seen[1] + 2 * seen[2]);
    for (let count = 1; count <= 3; count++) {
      const discount = DISCOUNT_BOOST * (count - ((count + 1) * y * seen[count + 1]) / seen[count]);
      discounts[4 * length + count] = Math.round(DISCOUNT_UNIT * Math.min(count - 0.05, Math.max(0.3, discount)));
    }
  }
  return discounts;
}
