import type { Block, Edit } from "../formats/block";
import { InputError } from "../support/input-error";
import { firstWhere } from "../support/packed";
import { appendTo } from "../support/tally";
import type { Lexicon } from "./lexicon";
import type { Meant } from "./read-back";
import { variantsOf } from "./variants";
import { filedUnder, wordOrderOf } from "./word-order";

/** Enough to tell one way of sorting from another. */
const SAMPLED_PAIRS = 4000;

/** Whether a new entry may stand beside the block. */
export function isAnchor({ reader }: Lexicon, block: Block): boolean {
  return block.entries.length > 0 && block.entries[0].symbols.length > 0 && (reader.standsAlone?.(block) ?? true);
}

/**
 * Puts new entries in the file's order, or last if it has none; a variant follows its word. `write` gives each one's
 * text, in the order in which they will stand. The result includes the `others` edits, which may be of the same blocks.
 */
export function placed(
  lexicon: Lexicon,
  added: readonly Meant[],
  write: (meant: Meant) => string,
  others: readonly Edit[],
): Edit[] {
  const { blocks } = lexicon;
  const anchors = blocks.filter((block) => isAnchor(lexicon, block));
  const { compare, isKept } = wordOrderOf(anchors, SAMPLED_PAIRS);
  const sorted = isKept ? added.toSorted((a, b) => compare(a.headword, b.headword)) : added;
  const [above, below] = [new Map<Block, string[]>(), new Map<Block, string[]>()];
  /** Bare words keep their place in the order too. */
  const pastBareWords = (from: Block, step: 1 | -1, headword: string): Block => {
    let index = lexicon.blockIndexAt(from.line);
    const isPassed = (block?: Block): boolean =>
      block?.entries.at(0)?.symbols.length === 0 &&
      (lexicon.reader.standsAlone?.(block) ?? true) &&
      step * compare(filedUnder(block), headword) < 0;
    while (isKept && isPassed(blocks[index + step])) index += step;
    return blocks[index];
  };
  const unplaced: string[] = [];
  for (const meant of sorted) {
    const { headword } = meant;
    const listed = variantsOf(lexicon, headword).findLast(({ block }) => isAnchor(lexicon, block));
    const index = isKept
      ? firstWhere(anchors.length, (i) => compare(filedUnder(anchors[i]), headword) > 0)
      : anchors.length;
    if (listed) appendTo(below, listed.block, write(meant));
    else if (index > 0) appendTo(below, pastBareWords(anchors[index - 1], 1, headword), write(meant));
    else if (anchors.length > 0) appendTo(above, pastBareWords(anchors[0], -1, headword), write(meant));
    else unplaced.push(write(meant));
  }

  const texts = new Map(others.map(({ block, text }) => [block, text]));
  const textOf = (block: Block): string => texts.get(block) ?? block.text;
  for (const [block, lines] of above) texts.set(block, [...lines, textOf(block)].join("\n"));
  for (const [block, lines] of below) texts.set(block, [textOf(block), ...lines].join("\n"));
  if (unplaced.length > 0) texts.set(...firstEntries(lexicon, unplaced, sorted, textOf));
  return Array.from(texts, ([block, text]) => ({ block, text }));
}

/** In a file with no entry to stand beside, they go last, but inside whatever encloses the entries. */
function firstEntries(
  lexicon: Lexicon,
  texts: readonly string[],
  added: readonly Meant[],
  textOf: (block: Block) => string,
): [Block, string] {
  const { blocks, reader, format, notation } = lexicon;
  const last = blocks[blocks.length - 1];
  const lines = `${texts.join("\n")}\n`;
  if (!reader.closer) return [last, last.text === "" ? lines : `${textOf(last)}\n${lines}`];
  const closing = blocks.findLast(({ text }) => reader.closer?.test(text));
  if (closing) return [closing, lines + closing.text];
  if (format.write && lexicon.text.trim() === "") return [blocks[0], format.write(added, notation, () => undefined)];
  throw new InputError("There is no place for a new entry: give each element of this file its own lines first.");
}
