import { Block, type Edit } from "../formats/block";
import { difference } from "../support/difference";
import { splitLines, type Range } from "../support/text";
import type { Lexicon } from "./lexicon";
import { punctuated } from "./punctuation";

const MOST_SEPARATE_EDITS = 200;

export interface TextEdit {
  readonly range: Range;
  readonly newText: string;
}

/** The smallest change of the text that makes the edit, so that cursors and undo stay put. */
export function textEditOf(lexicon: Lexicon, edit: Edit): TextEdit {
  const { block } = edit;
  const text = withLineEnds(lexicon, edit);
  if (text === null) {
    const whole = block.rangeOf({ start: 0, end: block.text.length });
    const next = { line: block.line + block.lineCount, character: 0 };
    return { range: block.lineEnd === "" ? whole : { start: whole.start, end: next }, newText: "" };
  }
  // Neither a surrogate pair nor a CRLF may be cut in two.
  const [before, after] = [block.text, text].map((whole) => whole.match(/\r\n|[^]/gu) ?? []);
  const { start, end, otherEnd } = difference(before, after);
  const offsetOf = (index: number): number => before.slice(0, index).join("").length;
  return {
    range: block.rangeOf({ start: offsetOf(start), end: offsetOf(end) }),
    newText: after.slice(start, otherEnd).join(""),
  };
}

/** Each edit costs an editor and its server time by the length of the file, so a great many go as one. */
export function textEditsOf(lexicon: Lexicon, given: readonly Edit[], mostSeparate = MOST_SEPARATE_EDITS): TextEdit[] {
  const edits = punctuated(lexicon, given);
  if (edits.length <= mostSeparate) return edits.map((edit) => textEditOf(lexicon, edit));
  const lines = edits.map(({ block }) => block.line).sort((a, b) => a - b);
  const blocks = lexicon.blocks.slice(
    lexicon.blockIndexAt(lines[0]),
    lexicon.blockIndexAt(lines[lines.length - 1]) + 1,
  );
  const last = blocks[blocks.length - 1];
  const end = last.lineEnd ? { line: last.line + last.lineCount, character: 0 } : last.positionAt(last.text.length);
  return [{ range: { start: blocks[0].positionAt(0), end }, newText: textAfter(lexicon, edits, blocks) }];
}

/** The text of the blocks, by default all, after the edits. Of two edits of one block, the first is made. */
export function textAfter(lexicon: Lexicon, edits: readonly Edit[], blocks = lexicon.blocks): string {
  const byBlock = new Map(
    punctuated(lexicon, edits)
      .toReversed()
      .map((edit) => [edit.block, edit]),
  );
  const pieces = blocks.map((block) => {
    const edit = byBlock.get(block);
    const text = edit ? withLineEnds(lexicon, edit) : block.text;
    return text === null ? "" : text + block.lineEnd;
  });
  return pieces.join("");
}

/** New lines end as the block's own line does. */
function withLineEnds(lexicon: Lexicon, { block, text }: Edit): string | null {
  return text?.replace(/(?<!\r)\n/g, block.lineEnd || lexicon.lineEnd) ?? null;
}

/** Makes the edits one by one. Returns the edits that undo them, in the order in which to make those. */
export function applyInPlace(
  lexicon: Lexicon,
  edits: readonly TextEdit[],
  apply: (edit: TextEdit) => void,
): TextEdit[] {
  return edits
    .map((edit) => {
      const { start, end } = edit.range;
      const blocks = lexicon.blocks.slice(lexicon.blockIndexAt(start.line), lexicon.blockIndexAt(end.line) + 1);
      const whole = Object.assign(new Block(blocks.map(({ text, lineEnd }) => text + lineEnd).join(""), ""), {
        line: blocks[0].line,
      });
      const { texts } = splitLines(edit.newText);
      const last = {
        line: start.line + texts.length - 1,
        character: (texts.length > 1 ? 0 : start.character) + texts[texts.length - 1].length,
      };
      const inverse = {
        range: { start, end: last },
        newText: whole.text.slice(whole.offsetAt(start), whole.offsetAt(end)),
      };
      apply(edit);
      return inverse;
    })
    .reverse();
}

/** In this order, no edit moves the place of the next. */
export function lastFirst(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => b.range.start.line - a.range.start.line);
}
