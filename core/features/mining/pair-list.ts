import { contentOf, splitCells } from "../../formats/lines/cells";
import { InputError } from "../../support/input-error";
import { splitLines } from "../../support/text";
import { number } from "../../support/wording";

export interface PairList {
  /** What divides the columns. */
  readonly delimiter: string;
  readonly rows: Row[];
  /** The lines, counted from 1, that hold no pair. */
  readonly skipped: { readonly line: number; readonly cause: string }[];
}

export interface Row {
  /** The line as it was. */
  readonly text: string;
  /** The words of each side, as written but for spaces between letters. */
  readonly source: readonly string[];
  readonly target: readonly string[];
}

const MOST_LINES = 500_000;
const MOST_LETTERS = 200;
const MOST_WORDS = 16;
const DELIMITERS = ["\t", ";", "|", ","];
const COMMENT = /^\s*(#|;;;|sep=.$|$)/;
const LETTER = /\p{L}/u;
/** An apostrophe inside a word is part of it. */
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{Cf}]*(?:['’][\p{L}\p{M}]+)*/gu;
const ONE_LETTER = /^.[\p{M}\p{Cf}]*$/u;

/** Reads `source DELIMITER target`. Columns without letters, such as ids and counts, are passed over. */
export function readPairList(text: string): PairList {
  const lines = splitLines(text).texts.flatMap((text, i) => (COMMENT.test(text) ? [] : { text, line: i + 1 }));
  if (lines.length === 0) throw new InputError("The list is empty.");
  if (lines.length > MOST_LINES) throw new InputError(`The list is past the limit of ${number(MOST_LINES)} lines.`);
  if (/^\s*<[?!A-Za-z]/.test(lines[0].text)) throw new InputError("This is XML. Convert it with convert --to tsv.");
  const inMost = (holds: (text: string) => boolean): boolean =>
    2 * lines.filter(({ text }) => holds(text)).length >= lines.length;
  const delimiter = DELIMITERS.find((mark) => inMost((text) => text.includes(mark))) ?? " ";
  const list: PairList = { delimiter, rows: [], skipped: [] };
  for (const { text, line } of lines) {
    const cells = cellsOf(text, delimiter).filter((cell) => LETTER.test(cell));
    const [source = [], target = []] = cells.slice(0, 2).map(wordsOf);
    const cause = obstacleIn(source) ?? obstacleIn(target);
    if (cause === undefined) list.rows.push({ text, source, target });
    else list.skipped.push({ line, cause });
  }
  if (list.rows.length > 0) return list;
  throw new InputError(`No line holds a pair. Line ${list.skipped[0].line}: ${list.skipped[0].cause}`);
}

function cellsOf(text: string, delimiter: string): string[] {
  if (delimiter !== " ") return splitCells(text, text.length, delimiter).map((cell) => contentOf(text, cell));
  // Where only spaces divide, the source is one word, unless a tab or a wider gap shows its end.
  const columns = text.trim().split(/\s{2,}|\t/);
  return columns.length > 1 ? columns : (/^(\S+)\s(.*)$/.exec(columns[0])?.slice(1) ?? []);
}

/** Between spaced letters, a wider gap or a punctuation mark divides words. */
function wordsOf(cell: string): string[] {
  const tokens = cell.normalize("NFC").trim().split(/\s+/);
  const isSpaced = tokens.every((token) => ONE_LETTER.test(token));
  return (isSpaced ? cell.replace(/\s(\s?)/g, "$1") : cell).match(WORD) ?? [];
}

function obstacleIn(words: readonly string[]): string | undefined {
  if (words.length === 0) return "Expected a source and a target, divided by a tab.";
  if (words.length > MOST_WORDS) return `A title has more than ${MOST_WORDS} words.`;
  return words.join("").length > MOST_LETTERS ? `A title has more than ${MOST_LETTERS} letters.` : undefined;
}
