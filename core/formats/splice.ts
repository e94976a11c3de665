import { replaceSpan, splitLines, trimSpan, type Span } from "../support/text";

export interface Splice extends Span {
  readonly text: string;
}

/** The splices must not overlap. */
export function spliced(text: string, splices: readonly Splice[]): string {
  return splices
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((result, splice) => replaceSpan(result, splice, splice.text), text);
}

/** What must come between an element and a new one after it: a new line and the same indent, if it starts a line. */
export function gapLike(text: string, { start }: Span): string {
  const from = trimmedEnd(text, start);
  return from === 0 || /[\r\n]/.test(text[from - 1]) ? `\n${text.slice(from, start)}` : text.slice(from, start);
}

/** The text without an element, and without its line if it had one to itself; `null` if nothing remains. */
export function withoutElement(text: string, span: Span): string | null {
  const start = trimmedEnd(text, span.start);
  const end = trimSpan(text, span.end).start;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (before === "" && after === "") return null;
  if (before !== "" && !/[\r\n]$/.test(before)) return before + text.slice(span.end);
  if (after === "") return before.replace(/\r\n$|[\r\n]$/, "");
  const [lineEnd] = splitLines(after.slice(0, 2)).ends;
  return /^[\r\n]/.test(after) ? before + after.slice(lineEnd.length) : text.slice(0, span.start) + after;
}

function trimmedEnd(text: string, end: number): number {
  while (end > 0 && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return end;
}
