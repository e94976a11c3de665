import type { Example } from "./align/corpus";
import type { Edit } from "./checks/finding";
import { entriesIn, nextVariantNumber, variantsOf } from "./checks/fixes";
import type { Block, Entry } from "./formats/block";
import { headwordFormOf } from "./headword-case";
import { InputError } from "./input-error";
import type { Lexicon } from "./lexicon";
import { firstWhere } from "./support/packed";
import { appendTo, Tally } from "./support/tally";
import { shortened } from "./support/wording";
import { composed } from "./text";
import { filedUnder, wordOrderOf } from "./word-order";

/** Enough to tell one way of sorting from another. */
const SAMPLED_PAIRS = 4000;

/**
 * Adds the entries in the file's own order, case, spacing and format; at the end, if it is not sorted. One for a listed
 * word becomes its next variant. Throws an `InputError` if the file has no place for them, or would misread one.
 */
export function insertionEdits(lexicon: Lexicon, examples: readonly Example[]): Edit[] {
  if (examples.length === 0) return [];
  const { reader, notation } = lexicon;
  const anchors = lexicon.blocks.filter((block) => isAnchor(lexicon, block));
  const { compare, isKept } = wordOrderOf(anchors, SAMPLED_PAIRS);
  const inForm = headwordFormOf(lexicon);
  const added = examples.map(({ headword, symbols }) => ({ headword: inForm(headword), symbols }));
  if (isKept) added.sort((a, b) => compare(a.headword, b.headword));

  let recordId = lastRecordId(anchors);
  const earlier = new Tally<string>();
  const first: string[] = [];
  const following = new Map<Block, string[]>();
  for (const { headword, symbols } of added) {
    const listed = variantsOf(lexicon, headword).findLast(({ block }) => isAnchor(lexicon, block))?.block;
    const index = isKept
      ? firstWhere(anchors.length, (i) => compare(filedUnder(anchors[i]), headword) > 0)
      : anchors.length;
    const previous = listed ?? (index > 0 ? anchors[index - 1] : undefined);
    const variant = variantNumberOf(lexicon, headword, earlier.count(headword));
    const neighbour = (previous ?? anchors.at(0))?.entries[0];
    const text = reader.create({ headword, symbols, variant }, { neighbour, notation, recordId: ++recordId });
    checkReadBack(lexicon, text, { headword, symbols });
    earlier.add(headword);
    if (!previous) first.push(text);
    else appendTo(following, previous, text);
  }
  if (anchors.length === 0) return [firstEntries(lexicon, first, added)];

  const texts = new Map(Array.from(following, ([block, lines]) => [block, [block.text, ...lines].join("\n")]));
  if (first.length > 0) texts.set(anchors[0], [...first, texts.get(anchors[0]) ?? anchors[0].text].join("\n"));
  return Array.from(texts, ([block, text]) => ({ block, text }));
}

/** Why the file cannot hold each entry, if it cannot. */
export function writingObstacles(lexicon: Lexicon): (example: Example) => string | undefined {
  const { reader, notation } = lexicon;
  const neighbour = lexicon.blocks.find((block) => isAnchor(lexicon, block))?.entries[0];
  return (example) => {
    const text = reader.create({ ...example, variant: null }, { neighbour, notation, recordId: 0 });
    return readsBack(lexicon, text, example) ? undefined : `the ${lexicon.format.id} format cannot hold it`;
  };
}

/** Gives the text of a bare entry's block once it has a pronunciation. Each call makes a record of its own. */
export function bareEntryFiller(lexicon: Lexicon): (entry: Entry, example: Example) => string {
  const { reader, notation, blocks } = lexicon;
  const neighbour = blocks.find((block) => isAnchor(lexicon, block))?.entries[0];
  let recordId = neighbour?.recordId === undefined ? 0 : lastRecordId(blocks);
  return (entry, { headword, symbols }) => {
    const draft = { headword, symbols, variant: entry.variant?.value ?? nextVariantNumber(lexicon, headword) };
    const isAlone = entry.block.text.trim() === entry.headword;
    return isAlone ? reader.create(draft, { neighbour, notation, recordId: ++recordId }) : reader.rewrite(entry, draft);
  };
}

function lastRecordId(blocks: readonly Block[]): number {
  return blocks.reduce((most, { entries }) => Math.max(most, Number(entries.at(0)?.recordId ?? 0)), 0);
}

function isAnchor({ reader }: Lexicon, block: Block): boolean {
  return block.entries.length > 0 && block.entries[0].symbols.length > 0 && (reader.standsAlone?.(block) ?? true);
}

function variantNumberOf(lexicon: Lexicon, headword: string, addedCount: number): number | null {
  const next = nextVariantNumber(lexicon, headword);
  if (next !== null) return next + addedCount;
  return lexicon.reader.variantNumber(addedCount) ?? null;
}

function checkReadBack(lexicon: Lexicon, text: string, example: Example): void {
  if (readsBack(lexicon, text, example)) return;
  throw new InputError(`${shortened(example.headword)} cannot be written in the ${lexicon.format.id} format.`);
}

function readsBack(lexicon: Lexicon, text: string, { headword, symbols }: Example): boolean {
  const entries = entriesIn(lexicon, text);
  return (
    entries.length === 1 &&
    !/[\r\n]/.test(headword) &&
    composed(entries[0].headword) === composed(headword) &&
    entries[0].symbols.length > 0 === symbols.length > 0
  );
}

/** In a file with no entry to stand beside, they go last, but inside whatever encloses the entries. */
function firstEntries(lexicon: Lexicon, texts: readonly string[], examples: readonly Example[]): Edit {
  const { blocks, reader, format, notation } = lexicon;
  const last = blocks[blocks.length - 1];
  const lines = `${texts.join("\n")}\n`;
  if (!reader.closer) return { block: last, text: last.text === "" ? lines : `${last.text}\n${lines}` };
  const closing = blocks.findLast(({ text }) => reader.closer?.test(text));
  if (closing) return { block: closing, text: lines + closing.text };
  if (format.write && lexicon.text.trim() === "") {
    return { block: blocks[0], text: format.write(examples, notation, () => undefined) };
  }
  throw new InputError("There is no place for a new entry: give each element of this file its own lines first.");
}
