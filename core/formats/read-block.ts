import { CONFLICT_MESSAGE, conflictMarkersIn, isConflictMarker } from "../support/conflict-markers";
import { splitLines, type Span } from "../support/text";
import { number } from "../support/wording";
import { Block } from "./block";
import type { Reader } from "./format";

/** Both in UTF-16 units. */
export const LONGEST_LINE = 10_000;
const LONGEST_HEADWORD = 500;

/** Reads a block, with the guards that every format shares. */
export function readBlock(reader: Reader, block: Block): void {
  const { text } = block;
  // Where elements, not lines, are the unit, a whole lexicon may rightly stand on one line.
  if (text.length > LONGEST_LINE && !reader.hasElements) {
    block.report({ start: 0, end: text.length }, tooLong("This line", text, LONGEST_LINE), { trait: "are too long" });
    return;
  }
  if (block.lineCount === 1 && isConflictMarker(text)) {
    reportMarker(block, { start: 0, end: text.length });
    return;
  }
  reader.read(block);
  if (block.lineCount > 1) giveWayToMarkers(block);
  if (text.length <= LONGEST_HEADWORD) return;
  const runaway = block.entries.find(({ headword }) => headword.length > LONGEST_HEADWORD);
  if (!runaway) return;
  block.entries = block.entries.filter(({ headword }) => headword.length <= LONGEST_HEADWORD);
  block.report(runaway.headwordSpan, tooLong("This headword", runaway.headword, LONGEST_HEADWORD), {
    trait: "have a headword that is too long",
  });
}

/** A line by itself, outside any lexicon. */
export function readLine(reader: Reader, line: string): Block {
  const block = new Block(line, "");
  readBlock(reader, block);
  return block;
}

function reportMarker(block: Block, span: Span): void {
  block.report(span, `${CONFLICT_MESSAGE}.`, { trait: "are merge-conflict markers" });
}

/** An element with a conflict inside it is neither side's entry, and its other faults come of the markers. */
function giveWayToMarkers(block: Block): void {
  const markers = conflictMarkersIn(block.text);
  // In a comment, a row of equals signs may be just that.
  const isComment = block.entries.length === 0 && block.problems.length === 0;
  if (markers.every(({ start }) => isComment && block.text[start] === "=")) return;
  block.entries = [];
  block.problems = [];
  for (const span of markers) reportMarker(block, span);
}

export function tooLong(what: string, text: string, limit: number): string {
  return `${what} has ${number(text.length)} characters, and is not read: the limit is ${number(limit)}.`;
}

/** The texts of the blocks that a text makes. */
export function piecesOf(reader: Reader, text: string): string[] {
  const { texts } = splitLines(text);
  const pieces: string[] = [];
  for (let first = 0, count; first < texts.length; first += count) {
    count = reader.blockLength?.(texts, first) ?? 1;
    pieces.push(texts.slice(first, first + count).join("\n"));
  }
  return pieces;
}
