import { number } from "../support/wording";
import { Block } from "./block";
import type { Reader } from "./format";

/** Both in UTF-16 units. */
export const LONGEST_LINE = 10_000;
const LONGEST_HEADWORD = 500;

const CONFLICT_MARKER = /^(?:(?:<{7}|>{7}|\|{7})(?: |$)|={7}$)/;

/** Reads a block, with the guards that every format shares. */
export function readBlock(reader: Reader, block: Block): void {
  const { text } = block;
  // Where elements, not lines, are the unit, a whole lexicon may rightly stand on one line.
  if (text.length > LONGEST_LINE && !reader.blockLength) {
    block.report({ start: 0, end: text.length }, tooLong("This line", text, LONGEST_LINE), { trait: "are too long" });
    return;
  }
  if (block.lineCount === 1 && isConflictMarker(text)) {
    const message = "This is a merge-conflict marker. Keep one side of the conflict, and delete the markers.";
    block.report({ start: 0, end: text.length }, message, { trait: "are merge-conflict markers" });
    return;
  }
  reader.read(block);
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

export function isConflictMarker(line: string): boolean {
  return CONFLICT_MARKER.test(line);
}

export function tooLong(what: string, text: string, limit: number): string {
  return `${what} has ${number(text.length)} characters, and is not read: the limit is ${number(limit)}.`;
}
