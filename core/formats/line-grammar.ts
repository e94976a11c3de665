import { Tally } from "../support/tally";
import { isBlankAt, replaceSpan, trimSpan, type Span } from "../text";
import { Block, symbolSpan, type Entry, type NumberField } from "./block";
import type { Draft, Reader } from "./format";
import { spacedSymbols } from "./symbols";

/** What tells one `headword pronunciation` format from another. */
export interface LineGrammar {
  /** Matches a line that is all comment. */
  readonly comment?: RegExp;
  /** Matches where a comment starts after an entry. */
  readonly trailingComment?: RegExp;
  /** With `tab`, a headword may hold spaces, and columns after the pronunciation are left alone. */
  readonly headwordEnd: "blank" | "tab";
  /** For a file that has no entry to copy it from. */
  readonly separator: string;
  /** Whether `WORD(2)` is a second pronunciation of `WORD`. */
  readonly numbered?: boolean;
}

/** One file's habits within its grammar. */
interface Conventions {
  readonly separator: string;
  /** The column at which pronunciations start, where the file pads to one. */
  readonly column?: number;
  /** The number on a word's second pronunciation. */
  readonly secondNumber?: number;
}

/** Reads and writes every format that has one entry on a line. */
export class LineReader implements Reader {
  readonly conventions: Conventions;

  constructor(
    private readonly grammar: LineGrammar,
    sample: readonly string[],
  ) {
    const entries = sample.flatMap((line) => {
      const block = new Block(line, "");
      this.read(block);
      return block.entries.filter((entry) => entry.symbols.length > 0);
    });
    this.conventions = inferConventions(grammar, entries);
  }

  variantNumber(nth: number): number | undefined {
    const { secondNumber } = this.conventions;
    return nth === 0 || secondNumber === undefined ? undefined : secondNumber + nth - 1;
  }

  read(block: Block): void {
    const { text } = block;
    const { comment, trailingComment, headwordEnd, numbered } = this.grammar;
    if (comment?.test(text)) return;
    const commentStart = trailingComment ? text.search(trailingComment) : -1;
    const { start, end } = trimSpan(text, 0, commentStart < 0 ? text.length : commentStart);
    if (start === end) return;
    if (headwordEnd === "tab" && text.startsWith("\t") && !text.slice(start, end).includes("\t")) {
      block.report({ start, end }, "This pronunciation has no headword.");
      return;
    }

    const wordEnd = headwordEnd === "tab" ? columnEnd(text, start, end) : tokenEnd(text, start, end);
    const word = trimSpan(text, start, wordEnd);
    const variant = numbered ? variantAt(text, word) : undefined;
    const headwordSpan = variant ? { start, end: variant.span.start } : word;
    const phonesStart = trimSpan(text, wordEnd, end).start;
    const phonesEnd = headwordEnd === "tab" ? columnEnd(text, phonesStart, end) : end;
    const { symbols, bounds } = spacedSymbols(text, phonesStart, phonesEnd);
    const headword = text.slice(start, headwordSpan.end);
    if (numbered && !variant && /.\(\d+$|[^(\d]\d+\)$|.\(\)$/.test(headword)) {
      block.report(word, `The variant number of ${headword} is broken: it should be a number in brackets.`);
      return;
    }
    block.add({ block, headword, headwordSpan, variant, symbols, bounds });
  }

  join(symbols: readonly string[]): string {
    return symbols.join(" ");
  }

  rewrite(entry: Entry, change: Partial<Draft>): string {
    const { text } = entry.block;
    const word = wordSpan(entry);
    const variant = change.variant === undefined ? (entry.variant?.value ?? null) : change.variant;
    const newWord = numberedWord(change.headword ?? entry.headword, variant);
    if (!change.symbols) return replaceSpan(text, word, newWord);
    const phones = this.join(change.symbols);
    if (entry.symbols.length > 0) return replaceSpan(replaceSpan(text, symbolSpan(entry), phones), word, newWord);
    const rest = trimSpan(text, word.end).start < text.length ? text.slice(word.end) : "";
    return text.slice(0, word.start) + newWord + this.gapAfter(newWord) + phones + rest;
  }

  append(entry: Entry, { headword, symbols, variant }: Draft): string {
    const word = numberedWord(headword, variant);
    return `${entry.block.text}\n${word}${this.gapAfter(word)}${this.join(symbols)}`;
  }

  remove(): null {
    return null;
  }

  private gapAfter(word: string): string {
    const { column, separator } = this.conventions;
    return column === undefined ? separator : " ".repeat(Math.max(1, column - word.length));
  }
}

function inferConventions(grammar: LineGrammar, entries: readonly Entry[]): Conventions {
  const gaps = Tally.of(entries.map((entry) => entry.block.text.slice(wordSpan(entry).end, entry.bounds[0])));
  const columns = Tally.of(entries.map((entry) => entry.bounds[0]));
  const separator = gaps.commonest() ?? grammar.separator;
  const column = columns.commonest() ?? 0;
  const padded = !separator.includes("\t") && columns.count(column) > gaps.count(separator);
  const numbers = Tally.of(entries.map((entry) => entry.variant?.value));
  const secondNumber = numbers.count(1) > numbers.count(2) / 2 ? 1 : 2;
  return { separator, column: padded ? column : undefined, secondNumber: grammar.numbered ? secondNumber : undefined };
}

function wordSpan({ headwordSpan, variant }: Entry): Span {
  return { start: headwordSpan.start, end: (variant?.span ?? headwordSpan).end };
}

function numberedWord(headword: string, variant: number | null): string {
  return variant === null ? headword : `${headword}(${variant})`;
}

/** Only a final `(digits)` is a variant number: `(PAREN` and `)RIGHT-PAREN` are headwords. */
function variantAt(text: string, word: Span): NumberField | undefined {
  if (text[word.end - 1] !== ")") return undefined;
  const open = text.lastIndexOf("(", word.end - 1);
  const digits = text.slice(open + 1, word.end - 1);
  if (open <= word.start || !/^\d{1,6}$/.test(digits)) return undefined;
  return { value: Number(digits), span: { start: open, end: word.end } };
}

function tokenEnd(text: string, start: number, end: number): number {
  while (start < end && !isBlankAt(text, start)) start++;
  return start;
}

function columnEnd(text: string, start: number, end: number): number {
  const tab = text.indexOf("\t", start);
  return tab < 0 || tab > end ? end : tab;
}
