import { isHeading } from "../../checks/sections";
import type { Block, Edit } from "../../formats/block";
import { endsInOpenCell } from "../../formats/lines/cells";
import type { Lexicon } from "../../lexicon/lexicon";
import { filedUnder, wordOrderOf } from "../../lexicon/word-order";
import { InputError } from "../../support/input-error";
import { number } from "../../support/wording";

/** An entry's block, last, with the comments above it. */
type Unit = readonly Block[];

/**
 * Sorts in the order that the file comes closest to. Variants go by their numbers, or else keep their order; the header, the footer and empty lines
 * keep their places. Throws an `InputError` where moving a line could change what the file means.
 */
export function sortingEdits(lexicon: Lexicon): Edit[] {
  const { blocks } = lexicon;
  const body = blocks.slice(headerLength(blocks), blocks.findLastIndex(hasEntry) + 1);
  const units: Unit[] = [];
  const gaps: Block[][] = [];
  let waiting: Block[] = [];
  for (const block of body) {
    checkMovable(lexicon, block);
    waiting.push(block);
    if (!hasEntry(block)) continue;
    const emptyCount = waiting.findIndex((each) => !isEmpty(each));
    gaps.push(waiting.slice(0, emptyCount));
    units.push(waiting.slice(emptyCount));
    waiting = [];
  }
  const { compare } = wordOrderOf(body.filter(hasEntry));
  const byWord = (a: Block, b: Block): number =>
    filedUnder(a) === filedUnder(b) ? variantRank(a) - variantRank(b) : compare(filedUnder(a), filedUnder(b));
  units.sort((a, b) => byWord(a[a.length - 1], b[b.length - 1]));
  const sorted = units.flatMap((unit, i) => [...gaps[i], ...unit]);
  return body.flatMap((block, i) => (sorted[i].text === block.text ? [] : { block, text: sorted[i].text }));
}

/** All before the first entry, but for comments that touch it and are set apart from those above. */
function headerLength(blocks: readonly Block[]): number {
  const before = blocks.slice(0, Math.max(0, blocks.findIndex(hasEntry)));
  const apart = before.findLastIndex(isEmpty) + 1;
  const isComment = ({ text, problems }: Block): boolean => problems.length === 0 && /^\s*([#;]|<!--)/.test(text);
  return apart > 1 && before.slice(apart).every(isComment) ? apart : before.length;
}

function variantRank({ entries }: Block): number {
  return entries[0].variant?.value ?? 0;
}

function checkMovable({ reader }: Lexicon, block: Block): void {
  const refuse = (reason: string): never => {
    throw new InputError(`Nothing was sorted: line ${number(block.line + 1)} ${reason}.`);
  };
  if (!hasEntry(block) && block.problems.some(({ severity }) => !severity)) refuse("cannot be read. Mend it first");
  if (reader.standsAlone?.(block) === false) refuse("holds something other than one entry or a comment");
  if (isHeading(block)) refuse("may be the heading of a section");
  const [entry] = block.entries;
  if (hasEntry(block) && !reader.hasElements && endsInOpenCell(block.text.slice(entry.bounds.at(-1) ?? 0)))
    refuse("opens a quoted cell that goes on in the next line");
}

function hasEntry({ entries }: Block): boolean {
  return entries.length > 0;
}

function isEmpty({ text }: Block): boolean {
  return text.trim() === "";
}
