import type { Block } from "../formats/block";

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

/** Locales whose alphabets depart from Unicode's default order, as Swedish does by ending with å, ä and ö. */
const OWN_ALPHABETS = "az cs cy da es et hr hu is lt lv pl ro sl sq sv tr uk vi".split(" ");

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
  const dictionary = collation("en");
  const rate = (compare: Compare): [Compare, number] => [compare, pairs.filter(([a, b]) => compare(a, b) > 0).length];
  const rated = [...SORT_KEYS.map(byKey), dictionary].map(rate);
  if (rated.every(([, descents]) => descents > 0) && pairs.some(([a]) => /[^ -~]/.test(a))) {
    rated.push(...OWN_ALPHABETS.map(collation).map(rate));
  }
  const [compare, descents] = rated.reduce((best, other) => (other[1] < best[1] ? other : best));
  // A shuffled file has no habit to follow.
  return {
    compare: descents > pairs.length / 3 ? dictionary : compare,
    isKept: descents <= MOST_DESCENTS * pairs.length,
  };
}

/** For `en`, Unicode's default order. */
function collation(locale: string): Compare {
  return new Intl.Collator(locale).compare;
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
