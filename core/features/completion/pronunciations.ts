import type { Analysis } from "../../analysis/analysis";
import type { Fix } from "../../checks/finding";
import { Block, type Entry } from "../../formats/block";
import { textEditOf, type TextEdit } from "../../lexicon/edits";
import type { Lexicon } from "../../lexicon/lexicon";
import { writerOf } from "../../lexicon/writer";
import type { Position, Span } from "../../support/text";
import type { WordCandidate } from "../pronounce/candidates";
import { fillingsOf } from "../pronounce/new-words";

const OFFERED = 5;

export interface PronunciationCompletion extends WordCandidate, TextEdit {
  /** What the range holds up to the cursor. */
  readonly typed: string;
  /** Of other lines, such as the number that a first variant gains. */
  readonly otherEdits: TextEdit[];
}

export interface GhostText {
  /** Goes in at the cursor. */
  readonly text: string;
  /** Ghost text can only add, so a word in the wrong case or Unicode form is mended once it is accepted. */
  readonly afterwards?: Fix;
}

/** The likeliest pronunciations of the bare word before the cursor. Each rewrites the cursor's line. */
export function pronunciationCompletions(analysis: Analysis, position: Position): PronunciationCompletion[] {
  const { lexicon } = analysis;
  const entry = bareEntryAt(lexicon, position);
  if (!entry) return [];
  const { block } = entry;
  const [start, cursor, end] = [0, position.character, Infinity].map((character) =>
    block.offsetAt({ line: position.line, character }),
  );
  return fillingsOf(analysis, entry, OFFERED).fillings.flatMap(({ edits: [own, ...others], ...offer }) => {
    const newText = replacementOf(block.text, { start, end }, own.text ?? "");
    if (newText === undefined) return [];
    const otherEdits = others.map((edit) => textEditOf(lexicon, edit));
    return {
      ...offer,
      range: block.rangeOf({ start, end }),
      newText,
      typed: block.text.slice(start, cursor),
      otherEdits,
    };
  });
}

/** The best pronunciation of a new word, where adding text at the cursor is all that it takes. */
export function ghostText(analysis: Analysis, position: Position): GhostText | undefined {
  const { lexicon } = analysis;
  const entry = bareEntryAt(lexicon, position);
  const writer = writerOf(lexicon);
  // A listed word is likelier the start of a longer one than a call for a variant.
  if (!entry || (!entry.variant && writer.hasWord(entry.headword))) return undefined;
  const { headword, fillings } = fillingsOf(analysis, entry, 1);
  if (fillings.length === 0) return undefined;
  const [{ symbols, edits }] = fillings;
  const [own, ...others] = edits;
  const asTyped = writer.fill(entry, { headword: entry.headword, symbols }).edits.at(0)?.text;
  if (!asTyped) return undefined;
  const cursor = entry.block.offsetAt(position);
  const text = replacementOf(entry.block.text, { start: cursor, end: cursor }, asTyped);
  // Tab accepts ghost text, so where it is also the separator, the ghost text waits for it.
  if (text === undefined || text.includes("\n") || (text.startsWith("\t") && cursor === entry.headwordSpan.end))
    return undefined;
  if (own.text === asTyped && others.length === 0) return { text };
  const block = Object.assign(new Block(asTyped, ""), { line: entry.block.line });
  return { text, afterwards: { title: `Write as ${headword}`, edits: [{ ...own, block }, ...others] } };
}

function bareEntryAt(lexicon: Lexicon, position: Position): Entry | undefined {
  const block = lexicon.blockAt(position.line);
  const cursor = block.offsetAt(position);
  const entry = block.entries.findLast(({ headwordSpan }) => headwordSpan.end <= cursor);
  return entry?.symbols.length === 0 ? entry : undefined;
}

/** What must stand in the span for `text` to become `wanted`; `undefined` if they differ outside it. */
function replacementOf(text: string, { start, end }: Span, wanted: string): string | undefined {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const fits = wanted.startsWith(before) && wanted.slice(start).endsWith(after);
  return fits ? wanted.slice(start, wanted.length - after.length) : undefined;
}
