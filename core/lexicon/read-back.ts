import { Block, type Entry } from "../formats/block";
import type { Draft } from "../formats/format";
import { LONGEST_LINE, piecesOf, readBlock } from "../formats/read-block";
import { sameSequence } from "../support/packed";
import { composed, splitLines } from "../support/text";
import { codePointName } from "../support/wording";
import type { Lexicon } from "./lexicon";

/** A headword and its pronunciation. */
export type Meant = Pick<Draft, "headword" | "symbols" | "tag" | "figures">;

/** Control and format characters and unusual spaces, but for the joiners that some scripts spell with. */
const UNSEEN = /(?! |\u200C|\u200D|\u180E)[\p{Cc}\p{Cf}\p{Z}]/gu;

/** What a block would hold with this text, so that a fix can be tried before it is called safe. */
export function entriesIn(lexicon: Lexicon, text: string | null): readonly Entry[] {
  return text === null ? [] : blocksIn(lexicon, text).flatMap(({ entries }) => entries);
}

/**
 * Why the text would not say what is meant, if it would not. It stands in place of `old`, if that is given, and has
 * `gained` more entries, or as many for each of the headwords that share the block.
 */
export function misreading(lexicon: Lexicon, text: string, meant: Meant, old?: Block, gained = 1): string | undefined {
  const unseen = [meant.headword, ...meant.symbols]
    .flatMap((part) => part.match(UNSEEN) ?? [])
    .find((character) => /[\t\r\n]/.test(character) || !old?.text.includes(character));
  if (unseen !== undefined) return `it has the invisible character ${codePointName(unseen)}`;
  if (meant.symbols.some((symbol) => symbol === "" || symbol.includes(" "))) return "a phone is empty or has a space";
  // Even a file without variant numbers may be read as one that has them, once it has such a word.
  if (/.\(\d+\)$/.test(meant.headword) && !lexicon.reader.hasElements && !old?.text.includes(meant.headword))
    return "its ending would be read as a variant number";
  // A whole lexicon on one line is too slow to read again for each fix.
  if (old && old.text.length > LONGEST_LINE) return undefined;

  const blocks = blocksIn(lexicon, text);
  const entries = blocks.flatMap((block) => block.entries);
  const before = old?.entries ?? [];
  const words = new Set(before.map(({ headword }) => headword)).size;
  const surplus = entries.length - before.length;
  const isSound =
    surplus >= gained &&
    surplus <= gained * Math.max(1, words) &&
    blocks.flatMap(({ problems }) => problems).length <= (old?.problems.length ?? 0) &&
    entries.some((entry) => composed(entry.headword) === composed(meant.headword) && says(lexicon, entry, meant));
  return isSound ? undefined : `the ${lexicon.format.id} format cannot hold it`;
}

function blocksIn({ reader }: Lexicon, text: string): Block[] {
  const blocks = piecesOf(reader, text).map((piece) => new Block(piece, "", splitLines(piece).texts.length));
  for (const block of blocks) readBlock(reader, block);
  return blocks;
}

/** A format that stores syllables lays them out itself, so boundaries may come and go, and stress marks move. */
function says({ reader, notation }: Lexicon, entry: Entry, meant: Meant): boolean {
  if (reader.join(entry.symbols) === reader.join(meant.symbols)) return true;
  const [read, wanted] = [entry, meant].map(({ symbols }) => [
    ...symbols.filter((symbol) => !["boundary", "stress"].includes(notation.sound(symbol).kind)),
    ...symbols.filter((symbol) => notation.sound(symbol).kind === "stress"),
  ]);
  return read.length > 0 && sameSequence(read, wanted);
}
