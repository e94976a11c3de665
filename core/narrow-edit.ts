import type { TextEdit } from "./edits";
import type { Lexicon } from "./lexicon";
import { splitLines } from "./text";

/** An edit of fewer lines is cheap as it is. */
const LEAST_LINES = 100;
/** Past these, little is saved. */
const MOST_PLACES = 100;
const LONGEST_PLACE = 2000;

/**
 * The same edit as several small ones, to be applied in order. When git changes a few lines of a file, editors send all
 * that lies between them; the lines that are the same keep their entries and findings this way.
 */
export function narrowEdit(lexicon: Lexicon, edit: TextEdit): TextEdit[] {
  const { start, end } = edit.range;
  const blocks = lexicon.blocks.slice(lexicon.blockIndexAt(start.line), lexicon.blockIndexAt(end.line) + 1);
  if (blocks.length < LEAST_LINES) return [edit];
  const [first, last] = [blocks[0], blocks[blocks.length - 1]];
  const before = linesOf(blocks.map(({ text, lineEnd }) => text + lineEnd).join(""));
  const after = linesOf(
    first.text.slice(0, first.offsetAt(start)) + edit.newText + last.text.slice(last.offsetAt(end)) + last.lineEnd,
  );
  const edits: TextEdit[] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (before[i] === after[j]) {
      i++;
      j++;
      continue;
    }
    const next = nextInCommon(before, i, after, j);
    if (!next || edits.length === MOST_PLACES) return [edit];
    const range = { start: { line: first.line + i, character: 0 }, end: { line: first.line + next[0], character: 0 } };
    edits.push({ range, newText: after.slice(j, next[1]).join("") });
    [i, j] = next;
  }
  return edits.reverse();
}

/** With their line ends. */
function linesOf(text: string): string[] {
  const { texts, ends } = splitLines(text);
  return texts.map((line, i) => line + ends[i]).filter((line) => line !== "");
}

/** Where the two next have the same line, or both end. */
function nextInCommon(before: string[], i: number, after: string[], j: number): [number, number] | undefined {
  const [inBefore, inAfter] = [new Map<string | undefined, number>(), new Map<string | undefined, number>()];
  for (let ahead = 0; ahead < LONGEST_PLACE; ahead++) {
    const [old, fresh] = [before.at(i + ahead), after.at(j + ahead)];
    if (!inBefore.has(old)) inBefore.set(old, i + ahead);
    if (!inAfter.has(fresh)) inAfter.set(fresh, j + ahead);
    for (const line of [old, fresh]) {
      const [one, other] = [inBefore.get(line), inAfter.get(line)];
      if (one !== undefined && other !== undefined) return [one, other];
    }
  }
  return undefined;
}
