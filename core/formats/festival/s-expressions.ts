/** Scheme's lists, strings and atoms, as data. Nothing is evaluated. */
import type { Span } from "../../support/text";
import type { Problem } from "../block";

const MOST_NESTING = 32;

export interface Form extends Span {
  readonly kind: "list" | "string" | "atom";
  /** A string's has no quotes or escapes; a list has none. */
  readonly text: string;
  readonly items: readonly Form[];
}

/** A comment, a bracket, a string (which ends with its line), the quote before a list, or an atom. */
const TOKEN = /;[^\r\n]*|[()]|"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*){0,1000}("?)|'(?=[ \t\r\n]*\()|[^ \t\r\n()";]+/g;
const NO_ITEMS: readonly Form[] = [];

/** The forms that are complete before the first fault, and that fault. */
export function parseForms(text: string): { forms: Form[]; problem?: Problem } {
  const forms: Form[] = [];
  const open: { start: number; items: Form[] }[] = [];
  for (const { 0: token, 1: closingQuote, index: start } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    const fail = (message: string): { forms: Form[]; problem: Problem } => ({
      forms,
      problem: { span: { start, end }, message },
    });
    let form: Form;
    if (token[0] === ";" || (token === "'" && /[( \t\r\n]/.test(text.charAt(end)) && open.length <= 1)) continue;
    if (token === "(") {
      if (open.push({ start, items: [] }) > MOST_NESTING)
        return fail(`Lists nest more than ${MOST_NESTING} deep here, so the entry is not read.`);
      continue;
    }
    if (token === ")") {
      const list = open.pop();
      if (!list) return fail("This ) closes nothing.");
      form = { kind: "list", text: "", items: list.items, start: list.start, end };
    } else if (token[0] !== '"') form = { kind: "atom", text: token, items: NO_ITEMS, start, end };
    else if (closingQuote === "") return fail("This string has no closing quote.");
    else form = { kind: "string", text: token.slice(1, -1).replace(/\\(.)/g, "$1"), items: NO_ITEMS, start, end };
    (open.at(-1)?.items ?? forms).push(form);
  }
  if (open.length === 0) return { forms };
  const { start } = open[0];
  return { forms, problem: { span: { start, end: start + 1 }, message: "This ( is never closed." } };
}

/** How many more lists the line opens than it closes. */
export function depthChange(line: string): number {
  let change = 0;
  for (const token of line.match(TOKEN) ?? []) change += token === "(" ? 1 : token === ")" ? -1 : 0;
  return change;
}

export function escaped(text: string): string {
  return text.replace(/["\\]/g, "\\$&");
}

export function isAtom(text: string): boolean {
  return /^[^ \t\r\n()";]+$/.test(text);
}
