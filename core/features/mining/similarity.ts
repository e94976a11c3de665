import { editDistance } from "../../support/difference";

/** One less the edit distance over the longer length: 1 for equal words, 0 for words with nothing in common. */
export function similarity(a: string, b: string): number {
  const [from, to] = [Array.from(a), Array.from(b)];
  return 1 - editDistance(from, to) / Math.max(1, from.length, to.length);
}
