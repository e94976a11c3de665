import { piecesOf } from "../formats/read-block";
import type { Lexicon } from "./lexicon";
import type { Edit } from "../formats/block";

/** In JSON every item but the last ends in a comma, so an edit at the end of a list also changes the item before it. */
export function punctuated(lexicon: Lexicon, edits: readonly Edit[]): readonly Edit[] {
  const { reader, blocks } = lexicon;
  if (!reader.punctuate) return edits;
  const texts = new Map(edits.toReversed().map(({ block, text }) => [block, text]));
  const textAt = (index: number): string =>
    texts.has(blocks[index]) ? (texts.get(blocks[index]) ?? "") : blocks[index].text;
  const filledFrom = (index: number, step: 1 | -1): number => {
    while (index >= 0 && index < blocks.length && textAt(index).trim() === "") index += step;
    return index;
  };
  const concerned = new Set(edits.map(({ block }) => filledFrom(lexicon.blockIndexAt(block.line), -1)));
  for (const index of concerned) {
    if (index < 0) continue;
    const after = filledFrom(index + 1, 1);
    const pieces = [...piecesOf(reader, textAt(index)), after < blocks.length ? textAt(after) : ""];
    const text = pieces
      .slice(0, -1)
      .map((piece, i) => reader.punctuate?.(piece, pieces[i + 1]))
      .join("\n");
    if (texts.has(blocks[index]) || text !== pieces.slice(0, -1).join("\n")) texts.set(blocks[index], text);
  }
  return Array.from(texts, ([block, text]) => ({ block, text })).reverse();
}
