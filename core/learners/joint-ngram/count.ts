import { sequenceCount, sharedInts, type Packed } from "../../support/packed";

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

/** What a model of a lower order has of its own. Its nodes are the first levels of the higher one's. */
export type LowerOrder = Pick<NgramCounts, "levels" | "counts" | "sums" | "discounts">;

/** Sequences that hold a negative token are left out. */
export function countNgrams(sequences: Packed, vocabularySize: number, order: number, reversed = false): NgramCounts {
  const trie = new TrieBuilder(concatenate(sequences, vocabularySize, reversed), vocabularySize + 1, order);
  while (trie.levels.length < order + 2) trie.addLevel();
  const { levels } = trie;
  const size = levels[order + 1];
  const [tokens, suffixes, counts] = [trie.tokens, trie.suffixes, trie.counts].map((array) => array.subarray(0, size));
  // The longest n-grams are never a context.
  const firstChildren = trie.firstChildren.subarray(0, levels[order] + 1);
  return {
    vocabularySize,
    levels,
    tokens,
    firstChildren,
    suffixes,
    counts,
    ...smoothing(counts, levels, firstChildren),
  };
}

/** The same as counting again up to `order`, in a fraction of the time and memory. */
export function lowerOrder(
  { levels: all, counts: kneserNey, suffixes, firstChildren }: NgramCounts,
  order: number,
): LowerOrder {
  const levels = all.slice(0, order + 2);
  const [top, end] = levels.slice(-2);
  // An n-gram occurs as often as those that add a token before it. One that has none was counted by occurrence.
  const occurrences = new Int32Array(kneserNey.length);
  for (let node = kneserNey.length - 1; node >= top; node--) {
    occurrences[node] ||= kneserNey[node];
    occurrences[suffixes[node]] += occurrences[node];
  }
  const counts = sharedInts(kneserNey.subarray(0, end));
  counts.set(occurrences.subarray(top, end), top);
  return { levels, counts, ...smoothing(counts, levels, firstChildren) };
}

function smoothing(
  counts: Int32Array,
  levels: readonly number[],
  firstChildren: Int32Array,
): Pick<NgramCounts, "sums" | "discounts"> {
  const order = levels.length - 2;
  const discounts = estimateDiscounts(counts, levels);
  const sums = sharedInts(2 * levels[order]);
  for (let length = 1; length <= order; length++) {
    for (let parent = levels[length - 1]; parent < levels[length]; parent++) {
      for (let node = firstChildren[parent]; node < firstChildren[parent + 1]; node++) {
        sums[2 * parent] += counts[node];
        sums[2 * parent + 1] += discounts[4 * length + Math.min(counts[node], 3)];
      }
    }
  }
  return { sums, discounts };
}

/**
 * Builds the trie a level at a time. The text's places are kept sorted by the n-gram that starts there, and sorting
 * them stably by the token before gives the next level. All else is read in order, which is what makes it quick.
 */
class TrieBuilder {
  readonly levels = [0, 1];
  // Each has room for the worst case. Memory that is never written costs nothing.
  readonly tokens: Int32Array;
  readonly suffixes: Int32Array;
  readonly counts: Int32Array;
  readonly firstChildren: Int32Array;
  /** The sorted places, and the node of the last level at each. */
  private places: Int32Array;
  private nodes: Int32Array;
  private readonly spare: Int32Array[];
  private readonly tokensBefore: Int32Array;
  /** By a node's index within the last level. */
  private parents: Int32Array;
  /** For each token, the first node of the last level that starts with it. */
  private firstNodes: Int32Array;
  /** How many of the places have a token before their n-gram. */
  private extensible: number;

  constructor(
    private readonly text: Int32Array,
    private readonly begin: number,
    private readonly order: number,
  ) {
    const room = order * text.length + 2;
    [this.tokens, this.suffixes, this.counts, this.firstChildren] = [0, 1, 2, 3].map(() => sharedInts(room));
    [this.places, this.nodes, this.parents, this.tokensBefore, ...this.spare] = Array.from(
      { length: 7 },
      () => new Int32Array(text.length + 1),
    );
    // The empty n-gram stands after every token.
    for (let i = 0; i < text.length; i++) this.places[i] = i + 1;
    this.firstNodes = new Int32Array(begin + 1);
    this.extensible = text.length;
  }

  addLevel(): void {
    const { tokens, suffixes, counts, firstChildren, levels, begin, order } = this;
    const length = levels.length - 1;
    const [shorter, level] = levels.slice(-2);
    const starts = this.extendLeft();
    const { nodes, parents: shorterParents, firstNodes: shorterFirsts } = this;
    const [parents, firstNodes] = [this.spare[2], new Int32Array(begin + 1)];
    let node = level - 1;
    let childless = shorter;
    for (let token = 0; token <= begin; token++) {
      const countsPlaces = token === begin ? length > 1 : length === order;
      firstNodes[token] = node + 1;
      for (let i = starts[token], suffix = -1, parent = shorterFirsts[token]; i < starts[token + 1]; i++) {
        if (nodes[i] !== suffix) {
          suffix = suffixes[++node] = nodes[i];
          tokens[node] = length === 1 ? token : tokens[suffix];
          if (length > 1) {
            counts[suffix]++;
            // An n-gram's parent starts with the same token, and its suffix is the parent of the n-gram's suffix.
            while (suffixes[parent] !== shorterParents[suffix - shorter]) parent++;
          }
          parents[node - level] = parent;
          while (childless <= parent) firstChildren[childless++] = node;
        }
        nodes[i] = node;
        if (countsPlaces) counts[node]++;
      }
    }
    firstChildren.fill(node + 1, childless, level + 1);
    levels.push(node + 1);
    [this.parents, this.spare[2], this.firstNodes, this.extensible] = [
      parents,
      shorterParents,
      firstNodes,
      starts[begin],
    ];
  }

  /** Moves each place one token left, and sorts by that token. Returns where each token's places start. */
  private extendLeft(): Int32Array {
    const { text, places, nodes, tokensBefore, extensible, begin } = this;
    const [sortedPlaces, sortedNodes] = this.spare;
    const starts = new Int32Array(begin + 2);
    for (let i = 0; i < extensible; i++) starts[(tokensBefore[i] = text[places[i] - 1]) + 1]++;
    for (let token = 0; token <= begin; token++) starts[token + 1] += starts[token];
    const next = starts.slice();
    for (let i = 0; i < extensible; i++) {
      const to = next[tokensBefore[i]]++;
      sortedPlaces[to] = places[i] - 1;
      sortedNodes[to] = nodes[i];
    }
    [this.places, this.nodes, this.spare[0], this.spare[1]] = [sortedPlaces, sortedNodes, places, nodes];
    return starts;
  }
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
