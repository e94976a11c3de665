// Records of a table that take several lines.
import { LOOK_BACK } from "../format";
import { endsInOpenCell, splitCells } from "./cells";
import type { Layout } from "./grammar";

/** Whether the line opens a YAML header. */
const FRONT_MATTER = /^---[ \t]*$/;

/** A quoted cell may go on in the next lines, and a YAML header runs to its `...`. */
export function recordLength(lines: readonly string[], first: number, layout: Layout): number {
  const line = lines[first];
  if (layout.frontMatter && FRONT_MATTER.test(line)) return frontMatterLength(lines, first);
  if (!endsInOpenCell(line)) return 1;
  const { delimiter = "\t", wordColumn, phonesColumn } = layout;
  // In the word or its phones, a quote is a sign or a stress mark.
  const open = splitCells(line, line.length, delimiter).findIndex((cell) => !cell.quoted && line[cell.start] === '"');
  if (open < 0 || open === wordColumn || open === phonesColumn) return 1;
  let text = line;
  for (let next = first + 1; next < Math.min(lines.length, first + LOOK_BACK); next++) {
    text += `\n${lines[next]}`;
    if (splitCells(text, text.length, delimiter)[open].quoted && !endsInOpenCell(text)) return next + 1 - first;
  }
  return 1;
}

/** The lines less a YAML header. */
export function withoutFrontMatter(lines: readonly string[]): readonly string[] {
  const first = lines.findIndex((line) => FRONT_MATTER.test(line));
  return first < 0 ? lines : lines.toSpliced(first, frontMatterLength(lines, first));
}

/** It ends before the first row, should its `...` be missing. */
function frontMatterLength(lines: readonly string[], first: number): number {
  let end = first + 1;
  while (end < lines.length && !/^\.\.\.|^[^\s#][^:]*\t/.test(lines[end])) end++;
  return end - first;
}
