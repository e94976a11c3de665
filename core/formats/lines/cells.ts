import { trimSpan, type Span } from "../../support/text";
import type { Spelling } from "./grammar";

/** A field's content, without padding or quotes. */
export interface Cell extends Span {
  readonly quoted?: boolean;
}

/** A quote that does not close at the end of its cell is data: it is X-SAMPA's stress mark, and starts headwords. */
export function splitCells(text: string, end: number, delimiter: string): Cell[] {
  const cells: Cell[] = [];
  const delimiterFrom = (from: number): number => {
    // A colon parts the word from all the rest, in which it may mark length.
    const at = delimiter === ":" && from > 0 ? -1 : text.indexOf(delimiter, from);
    return at < 0 || at > end ? end : at;
  };
  for (let from = 0; from <= end;) {
    let to = delimiterFrom(from);
    let cell: Cell = trimSpan(text, from, to);
    const close = cell.start < to && text[cell.start] === '"' ? closingQuote(text, cell.start, end) : -1;
    if (close >= 0 && trimSpan(text, close, delimiterFrom(close)).end === close + 1) {
      to = delimiterFrom(close);
      cell = { ...trimSpan(text, cell.start + 1, close), quoted: true };
    }
    cells.push(cell);
    from = to + 1;
  }
  return cells;
}

function closingQuote(text: string, open: number, end: number): number {
  for (let at = open + 1; at < end; at++) {
    if (text[at] !== '"') continue;
    if (text[at + 1] !== '"') return at;
    at++;
  }
  return -1;
}

export function isEmpty({ start, end }: Span): boolean {
  return start === end;
}

export function contentOf(text: string, { start, end, quoted }: Cell): string {
  return quoted ? text.slice(start, end).replaceAll('""', '"') : text.slice(start, end);
}

/** Where the cell ends with its closing quote. */
export function outerEnd(text: string, cell: Cell): number {
  return cell.quoted ? text.indexOf('"', cell.end) + 1 : cell.end;
}

/** The content as it must be written in place of a cell's: in quotes only if it has none and needs them. */
export function escapeCell(content: string, delimiter: string | undefined, inQuotes = false): string {
  // A space makes text of a formula, and is no part of a cell's content. An apostrophe could be a stress mark.
  const guard = (delimiter === "," || delimiter === ";") && isFormula(content) ? " " : "";
  const escaped = guard + content.replaceAll('"', '""');
  if (inQuotes) return escaped;
  if (delimiter === undefined) return content;
  const misread =
    (delimiter !== ":" && content.includes(delimiter)) || (delimiter === "\t" ? /^".*"$/s : /^"/).test(content);
  return misread || guard ? `"${escaped}"` : content;
}

/** Whether a spreadsheet would compute the cell. An affix such as `-ing` can do no harm, and stays as it is. */
function isFormula(content: string): boolean {
  return /^[=+@-]/.test(content) && !/^-[\p{L}\p{M}'’-]*$/u.test(content);
}

/** The apostrophe with which spreadsheets mark text, for words that would be taken for formulas. */
export const formulaGuard: Spelling = {
  encode: (word) => (isFormula(word.replace(/^'+/, "")) ? `'${word}` : word),
  decode: (cell) => (cell.startsWith("'") && isFormula(cell.replace(/^'+/, "")) ? cell.slice(1) : cell),
};

/** Whether the line ends inside a quoted cell, which then goes on in the next line. */
export function endsInOpenCell(text: string): boolean {
  return text.includes('"') && /[,;\t]"(?:[^"]|"")*$/.test(text);
}
