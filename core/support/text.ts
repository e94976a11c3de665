import { finish, type Steps } from "./steps";

/** Half-open UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 0; `character` is in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** `texts[i] + ends[i]`, joined, is the text again. The last line has no line end, and may be empty. */
export interface Lines {
  readonly texts: string[];
  readonly ends: string[];
}

const LINES_A_STEP = 10_000;

export function splitLines(text: string): Lines {
  return finish(splitLinesInSteps(text));
}

export function* splitLinesInSteps(text: string): Steps<Lines> {
  const texts: string[] = [];
  const ends: string[] = [];
  const next = (character: string, from: number): number => {
    const at = text.indexOf(character, from);
    return at < 0 ? text.length : at;
  };
  let start = 0;
  for (let cr = next("\r", 0), lf = next("\n", 0); cr !== lf;) {
    const end = lf < cr ? "\n" : lf === cr + 1 && lf < text.length ? "\r\n" : "\r";
    const at = Math.min(cr, lf);
    texts.push(text.slice(start, at));
    ends.push(end);
    start = at + end.length;
    if (cr < start) cr = next("\r", start);
    if (lf < start) lf = next("\n", start);
    if (texts.length % LINES_A_STEP === 0) yield;
  }
  texts.push(text.slice(start));
  ends.push("");
  return { texts, ends };
}

const PREFIXES = Array.from({ length: 64 }, (_, end): Span => ({ start: 0, end }));

/** For spans that are kept. Most headwords start their line, and share one object for each length. */
export function sharedSpan(start: number, end: number): Span {
  return start === 0 && end < PREFIXES.length ? PREFIXES[end] : { start, end };
}

/** ASCII space and tab only: `\s` and `trim` would also swallow a no-break space, which is a fault to report. */
export function isBlankAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === 32 || code === 9;
}

export function trimSpan(text: string, start = 0, end = text.length): Span {
  while (start < end && isBlankAt(text, start)) start++;
  while (end > start && isBlankAt(text, end - 1)) end--;
  return { start, end };
}

export function replaceSpan(text: string, span: Span, replacement: string): string {
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

/** The form in which text is compared. Most lexicons are ASCII, which is quicker to test for than to normalize. */
export function composed(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize("NFC") : text;
}

/** Headwords with the same key are one word to the learners and to a look-up. */
export function wordKey(headword: string): string {
  return composed(headword.toLowerCase());
}
