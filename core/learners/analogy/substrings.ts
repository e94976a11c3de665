import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { IntList } from "../../support/int-list";
import { sequenceAt, sequenceCount, sharedInts } from "../../support/packed";

/** Marks both ends of a word, among letters and among links. */
export const EDGE = -1;

/**
 * A suffix array over the aligned words. It is sorted by link rather than by letter, so the places where a run of
 * letters has one pronunciation are adjacent, and counting them is a subtraction.
 */
export interface Substrings {
  /** The links of each word, between two edges of its own. */
  readonly text: Int32Array;
  /** Every place in `text` but the closing edges. */
  readonly places: Int32Array;
}

/** The occurrences of one run of links: `places` from `low` up to, not including, `high`. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export function indexSubstrings(corpus: AlignedCorpus): Substrings {
  const links = new IntList();
  const starts = new IntList();
  for (let example = 0; example < sequenceCount(corpus.links); example++) {
    if (!isAligned(corpus, example)) continue;
    for (const link of [EDGE, ...sequenceAt(corpus.links, example)]) {
      starts.push(links.length);
      links.push(link);
    }
    links.push(EDGE);
  }
  const text = sharedInts(links.view());
  const places = starts.view().sort((a, b) => {
    for (let depth = 0; ; depth++) {
      if (text[a + depth] !== text[b + depth]) return text[a + depth] - text[b + depth];
      if (depth > 0 && text[a + depth] === EDGE) return a - b;
    }
  });
  return { text, places: sharedInts(places) };
}

/** Within a range that agrees on `depth` links, the first index whose next link is `link` or above. */
export function lowerBound(
  { text, places }: Substrings,
  low: number,
  high: number,
  depth: number,
  link: number,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (text[places[middle] + depth] < link) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The links of the word that holds a place. */
export function wordAt({ text }: Substrings, place: number): number[] {
  const start = text.lastIndexOf(EDGE, place) + 1;
  return Array.from(text.subarray(start, text.indexOf(EDGE, start)));
}
