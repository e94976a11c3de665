import { isBlankAt, trimSpan, type Span } from "../../support/text";
import type { NumberField } from "../block";
import { phoneLength } from "../symbols";
import type { Assignment } from "../table/assign";
import { contentOf, isEmpty, outerEnd, splitCells, type Cell } from "./cells";
import type { Layout } from "./grammar";

/** Where the parts of one line stand. */
export interface Fields {
  /** With any tag and bracketed variant number. */
  readonly word: Cell;
  /** The separator after the first field. */
  readonly gap: Span;
  readonly counter?: NumberField;
  readonly numbers?: readonly NumberField[];
  /** Where there is none, it is empty and stands after the last field. */
  readonly phones: Cell;
  /** Whether the line stops short of the pronunciation's cell. */
  readonly cutShort: boolean;
  /** The cell after the pronunciation. */
  readonly next?: Cell;
  /** In a table of assigned columns: the cells of further pronunciations, and of the tag. */
  readonly variants?: readonly Cell[];
  readonly tag?: Cell;
}

export const NUMBER = /^[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Julius's log probability and word name, an output in brackets or braces, and Julius's weight. */
const OUTPUT = /(?:@[-+.\d]+[ \t]+[^ \t]+[ \t]+)?(?:\[([^\]]*)\]|\{([^}]*)\})(?:[ \t]+:[-+.\d]+)?(?![^ \t])/dy;

/** `undefined` for a comment or an empty row. */
export function splitFields(text: string, layout: Layout): Fields | undefined {
  if (layout.comment?.test(text)) return undefined;
  const commentStart = layout.trailingComment && text.includes("#") ? text.search(layout.trailingComment) : -1;
  const end = commentStart < 0 ? text.length : commentStart;
  return layout.delimiter ? delimitedFields(text, end, layout, layout.delimiter) : spacedFields(text, end, layout);
}

function spacedFields(text: string, lineEnd: number, layout: Layout): Fields | undefined {
  const { start, end } = trimSpan(text, 0, lineEnd);
  if (start === end) return undefined;
  const quoted = layout.spelling?.quoted && matchAt(layout.spelling.quoted, text, start);
  let word = quoted ? { start, end: start + quoted[0].length } : tokenFrom(text, start, end);
  let at = word.end;
  let token = tokenFrom(text, at, end);
  const gap = { start: at, end: token.start };
  const output = layout.output && matchAt(OUTPUT, text, token.start);
  if (output) {
    const inside = output.indices?.[1] ?? output.indices?.[2];
    const isCategory = layout.categories && /^\d+$/.test(text.slice(word.start, word.end));
    if (isCategory && inside && inside[0] < inside[1]) word = { start: inside[0], end: inside[1] };
    at = token.start + output[0].length;
    token = tokenFrom(text, at, end);
  }
  const counts = layout.numbering === "counter" ? [1] : layout.numberCounts;
  let numbers: NumberField[] | undefined;
  while (counts && (numbers?.length ?? 0) < counts[counts.length - 1]) {
    // Where the number is optional, a bare digit is a SAMPA phone.
    const field = numberIn(text, token, counts[0] > 0);
    if (!field) break;
    (numbers ??= []).push(field);
    at = token.end;
    token = tokenFrom(text, at, end);
  }
  const cutShort = isEmpty(token);
  const phones = { start: cutShort ? end : token.start, end };
  // MaryTTS has a word's class after its pronunciation.
  if (layout.division === "sampa" && !cutShort)
    return { word, gap, phones: token, cutShort, tag: trimSpan(text, token.end, end) };
  if (layout.numbering === "counter") return { word, gap, counter: numbers?.[0], phones, cutShort };
  return { word, gap, numbers, phones, cutShort };
}

function delimitedFields(text: string, end: number, layout: Layout, delimiter: string): Fields | undefined {
  let cells = splitCells(text, end, delimiter);
  if (cells.every(isEmpty)) return undefined;
  const mayBeIndented = layout.indented === true || (delimiter === "\t" && layout.wordColumn === 0);
  if (mayBeIndented && isEmpty(cells[0]) && cells.filter((cell) => !isEmpty(cell)).length > 1) {
    cells = cells.slice(cells.findIndex((cell) => !isEmpty(cell)));
  }
  if (layout.columns)
    return assignedFields(text, layout.padded ? cells.filter((cell) => !isEmpty(cell)) : cells, layout.columns);
  let column = layout.wordColumn;
  // A row that was typed in may lack its row number.
  if (column > 0 && (cells.length <= column || /\p{L}/u.test(contentOf(text, cells[0])))) column = 0;
  const word = cells[column];
  if (!word.quoted && cells.slice(column + 1).every(isEmpty) && hasPhonesAfterBlank(text.slice(word.start, word.end))) {
    return strayFields(text, word, layout);
  }

  const afterWord = column + 1;
  column += layout.phonesColumn - layout.wordColumn;
  // Tabs may be repeated to line the columns up.
  const filled = cells.findIndex((cell, index) => index >= column && !isEmpty(cell));
  if (delimiter === "\t" && filled > column && !layout.thirdColumn) column = filled;
  let numbers: NumberField[] | undefined;
  for (; layout.numberCounts && column < cells.length; column++) {
    const field = numberIn(text, cells[column], column + 1 < cells.length && !isEmpty(cells[column + 1]));
    if (!field) break;
    (numbers ??= []).push(field);
  }
  const cutShort = column >= cells.length;
  const last = outerEnd(text, cells[cells.length - 1]);
  const following = cells.at(afterWord);
  const start = outerEnd(text, word);
  const gap = { start, end: following ? following.start - Number(following.quoted ?? false) : start };
  const phones = cutShort ? { start: last, end: last } : cells[column];
  return { word, gap, numbers, phones, cutShort, next: cells.at(column + 1) };
}

function assignedFields(text: string, cells: readonly Cell[], columns: Assignment): Fields {
  const last = outerEnd(text, cells[cells.length - 1]);
  const cellAt = (index = cells.length): Cell => cells.at(index) ?? { start: last, end: last };
  const [phones, ...variants] = columns.pronunciations.map((index) => cellAt(index));
  const word = cellAt(columns.word);
  const probability = numberIn(text, cellAt(columns.probability), true);
  return {
    word,
    gap: { start: word.end, end: word.end },
    numbers: probability && [probability],
    phones,
    cutShort: columns.pronunciations[0] >= cells.length,
    variants: variants.filter((cell) => !isEmpty(cell)),
    tag: cellAt(columns.tag ?? (columns.hasHeader ? undefined : Math.max(columns.word, ...columns.pronunciations) + 1)),
  };
}

/** Tells `cat K AE1 T`, which lacks its delimiter, from `give up`, which lacks its pronunciation. */
function hasPhonesAfterBlank(cell: string): boolean {
  if (/\t| {2}| \/.*\/$/.test(cell)) return true;
  const rest = cell.split(" ").slice(1);
  if (rest.length === 0 || (rest.length === 1 && /^\p{L}{2,}$/u.test(rest[0]))) return false;
  return rest.every((token) => phoneLength(token) <= 2);
}

/** A line that has white space where the others have their delimiter. */
function strayFields(text: string, cell: Span, { numberCounts }: Layout): Fields | undefined {
  const wide = text.slice(cell.start, cell.end).search(/ ?\t| {2}| \//);
  const word = wide < 0 ? tokenFrom(text, cell.start, cell.end) : { start: cell.start, end: cell.start + wide };
  let token = tokenFrom(text, word.end, cell.end);
  const gap = { start: word.end, end: token.start };
  let numbers: NumberField[] | undefined;
  for (
    let field;
    numberCounts && (field = numberIn(text, token, false));
    token = tokenFrom(text, token.end, cell.end)
  ) {
    (numbers ??= []).push(field);
  }
  return { word, gap, numbers, phones: { start: token.start, end: cell.end }, cutShort: isEmpty(token) };
}

function numberIn(text: string, span: Span, mayBeWhole: boolean): NumberField | undefined {
  const written = text.slice(span.start, span.end);
  if (!NUMBER.test(written) || (!mayBeWhole && !/[.,]\d|e-/i.test(written))) return undefined;
  return { value: Number(written.replace(",", ".")), span: { start: span.start, end: span.end } };
}

function tokenFrom(text: string, from: number, limit: number): Span {
  let start = from;
  while (start < limit && isBlankAt(text, start)) start++;
  let end = start;
  while (end < limit && !isBlankAt(text, end)) end++;
  return { start, end };
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
