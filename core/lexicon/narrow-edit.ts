import { hunksBetween } from "../support/hunks";
import { inRuns, type Steps } from "../support/steps";
import { splitLinesInSteps, type Range } from "../support/text";
import type { TextEdit } from "./edits";
import type { Lexicon } from "./lexicon";

/** Past so many removed and added lines, a diff would stall the editor. */
const MOST_CHANGED_LINES = 400;
const LINES_A_STEP = 10_000;

/**
 * The same edit as several small ones, to be applied in order. When git changes a few lines of a file, editors send all
 * that lies between them; the lines that are the same keep their entries and findings this way.
 */
export function* narrowEdit(lexicon: Lexicon, { range, newText }: TextEdit): Steps<TextEdit[]> {
  const [from, to] = [lexicon.blockIndexAt(range.start.line), lexicon.blockIndexAt(range.end.line) + 1];
  const before = yield* linesOf(yield* textOf(lexicon, from, to));
  const after = yield* linesOf(spliced(lexicon, range, newText));
  const firstLine = lexicon.blocks[from].line;
  const edits = hunksBetween(before, after, MOST_CHANGED_LINES).map(({ start, end, otherStart, otherEnd }) => ({
    range: { start: { line: firstLine + start, character: 0 }, end: { line: firstLine + end, character: 0 } },
    newText: after.slice(otherStart, otherEnd).join(""),
  }));
  return edits.reverse();
}

/** The lexicon's whole text after the edit, or as it is. */
export function* editedText(lexicon: Lexicon, edit?: TextEdit): Steps<string> {
  const { length } = lexicon.blocks;
  if (!edit) return yield* textOf(lexicon, 0, length);
  const above = yield* textOf(lexicon, 0, lexicon.blockIndexAt(edit.range.start.line));
  const below = yield* textOf(lexicon, lexicon.blockIndexAt(edit.range.end.line) + 1, length);
  return above + spliced(lexicon, edit.range, edit.newText) + below;
}

/** What becomes of the blocks that the range touches. */
function spliced(lexicon: Lexicon, { start, end }: Range, newText: string): string {
  const [first, last] = [lexicon.blockAt(start.line), lexicon.blockAt(end.line)];
  return first.text.slice(0, first.offsetAt(start)) + newText + last.text.slice(last.offsetAt(end)) + last.lineEnd;
}

function* textOf({ blocks }: Lexicon, from: number, to: number): Steps<string> {
  let whole = "";
  yield* inRuns(blocks.slice(from, to), LINES_A_STEP, (run) => {
    whole += run.map(({ text, lineEnd }) => text + lineEnd).join("");
  });
  return whole;
}

/** With their line ends. */
function* linesOf(text: string): Steps<string[]> {
  const { texts, ends } = yield* splitLinesInSteps(text);
  const lines: string[] = [];
  yield* inRuns(texts, LINES_A_STEP, (run, start) => {
    for (const [i, line] of run.entries()) if (line + ends[start + i] !== "") lines.push(line + ends[start + i]);
  });
  return lines;
}
