import type { Block } from "./formats/block";

/** What sorting programs compare: the word as it is, as numbered formats write it, without case, and its letters alone. */
export const SORT_KEYS: readonly ((word: string) => string)[] = [
  (word) => word,
  (word) => `${word.replaceAll(" ", "_")}(`,
  (word) => word.toUpperCase().normalize("NFC"),
  (word) => word.toLowerCase().normalize("NFC"),
  (word) =>
    word
      .toLowerCase()
      .normalize("NFD")
      .replace(/[^\p{L}\p{N}]/gu, ""),
];

/** A file with more neighbours out of order than this share is not meant to be sorted. */
const MOST_DESCENTS = 0.1;

export type Compare = (a: string, b: string) => number;

export interface WordOrder {
  readonly compare: Compare;
  /** Whether the words follow it, but for a few. */
  readonly isKept: boolean;
}

/** The way of sorting that the blocks come closest to, judged by at most so many pairs of neighbours. */
export function wordOrderOf(blocks: readonly Block[], mostPairs = Infinity): WordOrder {
  const pairs: (readonly [string, string])[] = [];
  for (let i = 1; i < blocks.length; i += Math.max(1, Math.floor(blocks.length / mostPairs))) {
    const [a, b] = [filedUnder(blocks[i - 1]), filedUnder(blocks[i])];
    if (a !== b) pairs.push([a, b]);
  }
  const orders = SORT_KEYS.map(byKey);
  // Unicode's default order, which the locale named here leaves as it is.
  if (pairs.some(([a, b]) => /[^ -~]/.test(a + b))) orders.push(new Intl.Collator("en").compare);
  const descents = orders.map((compare) => pairs.filter(([a, b]) => compare(a, b) > 0).length);
  const fewest = Math.min(...descents);
  const isKept = fewest <= MOST_DESCENTS * pairs.length;
  // A file in no order has no habit to follow, and gets the order of a dictionary.
  const isShuffled = fewest > pairs.length / 3;
  return { compare: isShuffled ? new Intl.Collator("en").compare : orders[descents.indexOf(fewest)], isKept };
}

export function filedUnder({ entries }: Block): string {
  return entries[0].headword;
}

function byKey(key: (word: string) => string): Compare {
  return (a, b) => {
    const [first, second] = [key(a), key(b)];
    return first < second ? -1 : Number(first > second);
  };
}
