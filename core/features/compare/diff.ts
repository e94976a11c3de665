import type { Entry } from "../../formats/block";
import { columnsOf } from "../../lexicon/records";
import { Lexicon } from "../../lexicon/lexicon";
import { composed, wordKey } from "../../support/text";
import { disagreements, type WordChange } from "./disagreements";

export interface LexiconDiff {
  readonly added: readonly WordChange[];
  readonly removed: readonly WordChange[];
  readonly changed: readonly WordChange[];
  /** With the same pronunciations, but other probabilities or further columns. */
  readonly annotated: readonly WordChange[];
  /** `changed` then has only the words that differ by more than the phone sets do, the least usual first. */
  readonly acrossPhoneSets: boolean;
}

/** By word and tag, whatever the formats, the order and the numbering. */
export function diffLexicons(old: Lexicon, fresh: Lexicon): LexiconDiff {
  const sides = [old.entries(), fresh.entries()];
  // Case and tags count only where both files have them.
  const keepsCase = sides.every(
    (entries) =>
      entries.some(({ headword }) => /\p{Lu}/u.test(headword)) &&
      entries.some(({ headword }) => /\p{Ll}/u.test(headword)),
  );
  const keepsTags =
    old.format === fresh.format || sides.every((entries) => entries.some(({ tag }) => tag !== undefined));
  const words = new Map<string, { word: string; tag?: string; from: Entry[]; to: Entry[] }>();
  sides.forEach((entries, side) => {
    for (const entry of entries) {
      const tag = keepsTags ? entry.tag : undefined;
      const spelling = keepsCase ? composed(entry.headword) : wordKey(entry.headword);
      const key = tag === undefined ? spelling : `${spelling}\t${tag}`;
      let word = words.get(key);
      if (!word) words.set(key, (word = { word: entry.headword, tag, from: [], to: [] }));
      (side === 0 ? word.from : word.to).push(entry);
    }
  });
  const all = [...words.values()];
  const isSpaced = [old, fresh].every(({ reader }) => reader.join(["a", "b"]).includes(" "));
  const soundOf = ({ symbols }: Entry): string => composed(symbols.join(isSpaced ? " " : ""));
  const isSameLine = ({ from, to }: WordChange): boolean =>
    from.length === 1 &&
    to.length === 1 &&
    from[0].block.text === to[0].block.text &&
    from[0].block.entries.length === 1;
  const shared = all.filter((word) => word.from.length > 0 && word.to.length > 0 && !isSameLine(word));
  const differing = new Set(shared.filter(({ from, to }) => !sameSet(from.map(soundOf), to.map(soundOf))));
  const hasNumbers = old.format === fresh.format || sides.every((entries) => entries.some(({ numbers }) => numbers));
  const dataOf =
    (lexicon: Lexicon) =>
    (entry: Entry): string =>
      JSON.stringify([
        soundOf(entry),
        hasNumbers && entry.numbers?.map(({ value }) => value),
        old.format === fresh.format && furtherColumns(lexicon, entry),
      ]);
  const acrossPhoneSets = !writeAlike(old, fresh);
  return {
    added: all.filter(({ from }) => from.length === 0),
    removed: all.filter(({ to }) => to.length === 0),
    changed: acrossPhoneSets ? disagreements(old, fresh, [...differing]) : [...differing],
    annotated: shared.filter(
      (word) => !differing.has(word) && !sameSet(word.from.map(dataOf(old)), word.to.map(dataOf(fresh))),
    ),
    acrossPhoneSets,
  };
}

/** What the entry's line says beside its word, tag and phones. */
export function annotationOf(lexicon: Lexicon, entry: Entry): string {
  return [...(entry.numbers ?? []).map(({ value }) => value), furtherColumns(lexicon, entry)].join(" ").trim();
}

function furtherColumns(lexicon: Lexicon, entry: Entry): string {
  const { lead, tail } = columnsOf(lexicon, entry);
  return `${lead} ${tail}`.trim();
}

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  return a.every((each) => b.includes(each)) && b.every((each) => a.includes(each));
}

/** The phone set of a small file is a guess, so the symbols themselves decide where they can. */
export function writeAlike(a: Lexicon, b: Lexicon): boolean {
  const within = (part: Lexicon, whole: Lexicon): number =>
    [...part.symbolCounts].reduce((sum, [symbol, count]) => sum + (whole.symbolCounts.has(symbol) ? count : 0), 0) /
    Math.max(1, part.symbolCounts.total());
  const [own, other] = [a.notation.phoneSet, b.notation.phoneSet];
  return (
    (own !== undefined && own === other) ||
    a.entryCount === 0 ||
    b.entryCount === 0 ||
    Math.max(within(a, b), within(b, a)) > (own && other ? 0.9 : 0.6)
  );
}
