import { graphemesOf } from "../../align/corpus";
import type { Span } from "../../support/text";
import type { Candidate } from "./miner";
import type { Row } from "./pair-list";

/** A stretch of one side of a line. The offsets are into its words, joined. */
interface Piece extends Span {
  readonly text: string;
}

/** A candidate from inside a title. */
export interface WordPair extends Candidate {
  readonly pieces: readonly [Piece, Piece];
}

/** Scripts in which a name need not be set apart from the words around it. */
const UNSEGMENTED = /^[\p{scx=Han}\p{scx=Kana}\p{scx=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]+$/u;
/** Substrings grow with the square of the length. */
const LONGEST_TO_DIVIDE = 24;

/** The line as one pair, whatever its words. */
export function wholeOf({ source, target }: Row): Candidate {
  return { source: folded(source.join("")), target: folded(target.join("")), share: 1 };
}

export function isTitle({ source, target }: Row): boolean {
  return source.length > 1 || target.length > 1;
}

/** Every word with every word of the other side, or with every n-gram if it is undivided (Jiampojamarn 2011, 5.2.2). */
export function wordPairsOf(row: Row): WordPair[] {
  if (!isTitle(row)) return [];
  const [sources, targets] = [row.source, row.target].map(piecesOf);
  const share = 1 / Math.max(sources.length, targets.length, 1);
  return sources.flatMap((from) =>
    targets.map((to): WordPair => ({ source: folded(from.text), target: folded(to.text), share, pieces: [from, to] })),
  );
}

function piecesOf(words: readonly string[]): Piece[] {
  const isUndivided = words.length === 1 && words[0].length <= LONGEST_TO_DIVIDE && UNSEGMENTED.test(words[0]);
  const units = isUndivided ? (words[0].normalize("NFC").match(/.\p{M}*/gu) ?? []) : words;
  let start = 0;
  const pieces = units.flatMap((unit, first) => {
    const texts = isUndivided
      ? units.slice(first + 1).map((_, n) => units.slice(first, first + n + 2).join(""))
      : [unit];
    const from = start;
    start += unit.length;
    return texts.map((text) => ({ text, start: from, end: from + text.length }));
  });
  // A number is the same in both titles, and no transliteration.
  return pieces.filter(({ text }) => /\p{L}/u.test(text));
}

/** The best pairs that use no letter twice, in the source's order. */
export function disjoint<Found extends WordPair & { score: number }>(pairs: readonly Found[]): Found[] {
  const chosen: Found[] = [];
  const clash = (a: WordPair, b: WordPair): boolean =>
    a.pieces.some(({ start, end }, side) => start < b.pieces[side].end && b.pieces[side].start < end);
  for (const pair of pairs.toSorted((a, b) => b.score - a.score)) {
    if (!chosen.some((other) => clash(pair, other))) chosen.push(pair);
  }
  return chosen.sort((a, b) => a.pieces[0].start - b.pieces[0].start);
}

function folded(word: string): string {
  return graphemesOf(word.replace(/[\p{Cf}'’]/gu, "")).join("");
}
