import { splitLines, type Position, type Range, type Span } from "../support/text";

/** One pronunciation of one headword. Its spans are offsets into its block's text, so edits elsewhere leave them be. */
export interface Entry {
  readonly block: Block;
  /** Without variant number, quotes or escapes. */
  readonly headword: string;
  readonly headwordSpan: Span;
  /** The number in `WORD(2)`; its span includes the brackets. */
  readonly variant?: NumberField;
  /** Phones and marks, divided as the file divides them. Empty when the pronunciation is missing. */
  readonly symbols: readonly string[];
  /** Symbol i stands from `bounds[2 * i]` to `bounds[2 * i + 1]`. */
  readonly bounds: readonly number[];
  /** What tells homographs apart, such as a part of speech. */
  readonly tag?: string;
  /** The number of its record, where each homograph has one. Unlike a tag, it means nothing in another file. */
  readonly recordId?: string;
  /** The pronunciation's probability, then any of Kaldi's three figures for silence. */
  readonly numbers?: readonly NumberField[];
}

export interface NumberField {
  readonly value: number;
  readonly span: Span;
}

/** Something that the format's grammar does not allow. */
export interface Problem {
  readonly span: Span;
  readonly message: string;
  /** Where it is milder than an error, because the block could be read all the same. */
  readonly severity?: "warning" | "info";
  /** Completes "40 lines …", for when many have the same problem. */
  readonly trait?: string;
  /** The block's text without the problem, where mending it takes no judgement. */
  readonly mended?: string;
}

const NONE: readonly never[] = [];

/** The whole lines that are read as one: a line in most formats, an element in others. Blocks tile the text. */
export class Block {
  entries: readonly Entry[] = NONE;
  problems: readonly Problem[] = NONE;
  /** Of the first line, from 0; -1 once an edit has replaced the block. */
  line = -1;

  constructor(
    /** Without the last line's end. */
    readonly text: string,
    readonly lineEnd: string,
    readonly lineCount = 1,
  ) {}

  add(entry: Entry): void {
    if (this.entries === NONE) this.entries = [entry];
    else (this.entries as Entry[]).push(entry);
  }

  report(span: Span, message: string, details?: Omit<Problem, "span" | "message">): void {
    if (this.problems === NONE) this.problems = [];
    (this.problems as Problem[]).push({ span, message, ...details });
  }

  positionAt(offset: number): Position {
    if (this.lineCount === 1) return { line: this.line, character: offset };
    const { texts } = splitLines(this.text.slice(0, offset));
    return { line: this.line + texts.length - 1, character: texts[texts.length - 1].length };
  }

  rangeOf(span: Span): Range {
    return { start: this.positionAt(span.start), end: this.positionAt(span.end) };
  }

  /** A position past its line's end means that end, and one past the block means the block's end. */
  offsetAt({ line, character }: Position): number {
    const { texts, ends } = splitLines(this.text);
    const index = line - this.line;
    if (index >= texts.length) return this.text.length;
    let offset = 0;
    for (let i = 0; i < index; i++) offset += texts[i].length + ends[i].length;
    return offset + Math.min(character, texts[index].length);
  }
}

/** Where symbols `from` up to, not including, `to` stand; by default, the whole pronunciation. */
export function symbolSpan({ bounds, symbols }: Entry, from = 0, to = symbols.length): Span {
  return { start: bounds[2 * from], end: bounds[2 * to - 1] };
}

/** As people count: from 1. */
export function lineNumberOf(entry: Entry): number {
  return entry.block.positionAt(entry.headwordSpan.start).line + 1;
}

export interface Edit {
  readonly block: Block;
  /** The block's new text, lines separated by `\n`; `null` deletes it. */
  readonly text: string | null;
}
