import { areUnspacedNames, isInOtherScript } from "../../phones/scripts/letters";
import { Tally } from "../../support/tally";
import type { Entry } from "../block";
import { isSpokenWord } from "../fillers";
import { readLine } from "../read-block";
import { phoneLength } from "../symbols";
import { contentOf, splitCells } from "./cells";
import { NUMBER, splitFields } from "./fields";
import { ALIGNER_NUMBERS, plainLayout, type Layout, type LineGrammar } from "./grammar";
import { separatorName } from "./read";
import { LineReader } from "./reader";
import { isSlashed } from "./readings";

/** Those in which a pronunciation is looked for. */
const COLUMNS = [0, 1, 2, 3, 4, 5, 6, 7];
const MOST_HEADER_LINES = 4;
/** So many rows show what the rest are like. */
const TYPICAL_ROWS = 100;

/** Settles what the grammar leaves open, by what the file's lines do. They hold no comments or empty lines. */
export function inferLayout(grammar: LineGrammar, lines: readonly string[]): Layout {
  let layout = plainLayout(grammar);
  if (grammar.delimiters) layout = { ...layout, delimiter: commonestDelimiter(grammar.delimiters, lines) };
  if (grammar.freeForm) layout = { ...layout, ...inferColumns(lines, layout.delimiter ?? "\t") };
  const reader = new LineReader(layout);
  const rows = lines.map((line) => readLine(reader, line).entries);
  const headerCount = countHeaders(rows, layout);
  const entries = rows.slice(headerCount).flatMap((row) => row.slice(0, 1).filter(({ symbols }) => symbols.length > 0));
  return {
    ...layout,
    headers: lines.slice(0, headerCount).filter((_, index) => rows[index].length > 0),
    ...inferSpacing(entries, layout),
    secondNumber: layout.numbering && inferSecondNumber(entries),
  };
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

function commonestDelimiter(delimiters: readonly string[], lines: readonly string[]): string {
  const firsts = lines.map((line) => /^(?:"[^"]*"|[^,;])*(.?)/.exec(line)?.[1] ?? "");
  return Tally.of(firsts.filter((first) => delimiters.includes(first))).commonest() ?? delimiters[0];
}

/** The headword is the first column that is no row number, and the pronunciation the first that looks like one. */
function inferColumns(lines: readonly string[], delimiter: string): Partial<Layout> {
  const table = lines
    .map((line) => splitCells(line, line.length, delimiter).map((cell) => contentOf(line, cell)))
    .filter((cells) => cells.length > 1 && cells.some(Boolean));
  const indented = shareOf(table, (cells) => cells[0] === "") > 0.5;
  const rows = indented ? table.map((cells) => cells.slice(cells.findIndex(Boolean))) : table;
  const column = (index: number): string[] => rows.map((cells) => cells.at(index) ?? "");
  const mostly = (index: number, test: (cell: string) => boolean): boolean => shareOf(column(index), test) > 0.5;
  const isNumbered = mostly(0, (cell) => /^\d+$/.test(cell));
  const wordColumn = isNumbered && (mostly(2, looksSpoken) || mostly(2, isInOtherScript)) ? 1 : 0;
  const firstThat = (test: (cell: string) => boolean): number | undefined =>
    COLUMNS.find((index) => index > wordColumn && mostly(index, test));
  const afterEmpty = mostly(wordColumn + 1, (cell) => cell === "") ? firstThat(isInOtherScript) : undefined;
  const phonesColumn = firstThat(looksSpoken) ?? afterEmpty ?? wordColumn + 1;
  const between = COLUMNS.slice(wordColumn + 1, phonesColumn);
  // An aligner's dictionary that has been through a spreadsheet.
  const weighted =
    ALIGNER_NUMBERS.includes(between.length) &&
    between.every((index) => mostly(index, (cell) => NUMBER.test(cell))) &&
    mostly(wordColumn + 1, (cell) => /^0[.,]\d|^1([.,]0+)?$/.test(cell));
  const pronunciations = column(phonesColumn).filter((cell) => cell !== "");
  const slashes = shareOf(pronunciations, isSlashed) > 0.5;
  const unspaced =
    shareOf(pronunciations, (cell) => phoneLength(cell) > 2 && !isSpaced(cell)) > 0.5 &&
    shareOf(pronunciations, isSpaced) < 0.2 &&
    (slashes || shareOf(pronunciations, (cell) => /[^ -~]/.test(cell)) > 0.3);
  return {
    indented,
    wordColumn,
    phonesColumn: weighted ? wordColumn + 1 : phonesColumn,
    numberCounts: weighted ? ALIGNER_NUMBERS : undefined,
    thirdColumn: mostly(phonesColumn + 1, (cell) => cell !== "") && mostly(phonesColumn, (cell) => cell !== ""),
    slashes,
    division: !slashes && areUnspacedNames(pronunciations) ? "letters" : unspaced ? "ipa" : undefined,
    numbering: column(wordColumn).some((word) => /.\(\d+\)$/.test(word)) ? "later" : undefined,
  };
}

function looksSpoken(cell: string): boolean {
  return isSpaced(cell) || isSlashed(cell) || /[ɐ-˿]/.test(cell);
}

function isSpaced(cell: string): boolean {
  const tokens = cell.split(" ");
  return tokens.length > 1 && tokens.every((token) => token.length <= 3 || phoneLength(token) <= 3);
}

/** A title or header comes before every entry, and has words where the entries have phones. */
function countHeaders(rows: readonly (readonly Entry[])[], layout: Layout): number {
  let count = 0;
  for (const [index, row] of rows.slice(0, MOST_HEADER_LINES).entries()) {
    const entry = row.at(0);
    if (!entry) continue;
    const others = rows.slice(index + 1, index + TYPICAL_ROWS).flat();
    if (isHeader(entry, others, layout)) count = index + 1;
    else if (entry.symbols.length > 0) break;
  }
  return count;
}

function isHeader(entry: Entry, others: readonly Entry[], layout: Layout): boolean {
  const { headword, symbols, block } = entry;
  if (layout.division === "aligned" || !isSpokenWord(entry) || others.some((other) => other.headword === headword))
    return false;
  if (!others.some((other) => other.symbols.length > 1)) return false;
  // A stressed vowel shows an entry with a slip in it.
  if (symbols.some((symbol) => /^[A-Z]{2}[012]$/.test(symbol))) return false;
  const known = new Set(others.flatMap((other) => other.symbols));
  const isWord = (token: string, least: number): boolean =>
    phoneLength(token) >= least &&
    !known.has(token) &&
    /^\(?[\p{L}_-]+\d?[.,:)]?$/u.test(token) &&
    !Array.from(token).some((letter) => letter > "~" && known.has(letter));
  if (symbols.length === 0) return headword.split(" ").some((token, index) => index > 0 && isWord(token, 4));
  if (layout.slashes) return !block.text.includes("/") && /^[ -~\t]*$/.test(block.text);
  if (layout.division === "letters")
    return !isInOtherScript(block.text) && shareOf(others, (other) => isInOtherScript(other.block.text)) > 0.5;
  if (layout.division) {
    // Without spaces, only a spelling that the pronunciation does not echo gives a header away.
    const echoed = shareOf(symbols, (symbol) => headword.toLowerCase().includes(symbol.toLowerCase()));
    return /^[ -~\t]*$/.test(block.text) && symbols.length > 2 && echoed < 0.3;
  }
  const wordy = (tokens: readonly string[]): boolean =>
    shareOf(tokens, (token) => isWord(token, tokens.length === 1 ? 3 : 4)) >= 0.3 &&
    shareOf(tokens, (token) => known.has(token)) < 0.5;
  return wordy(symbols) && shareOf(others, (other) => other.symbols.every((symbol) => phoneLength(symbol) <= 3)) >= 0.5;
}

function inferSpacing(entries: readonly Entry[], layout: Layout): Pick<Layout, "gap" | "padTo"> {
  const written = entries.flatMap(({ block: { text } }) => {
    const gap = splitFields(text, layout)?.gap;
    return gap ? [text.slice(gap.start, gap.end)] : [];
  });
  const { delimiter } = layout;
  const usual = delimiter ? separatorName(delimiter) : Tally.of(written.map(separatorName)).commonest();
  const gaps = Tally.of(written.filter((gap) => separatorName(gap) === usual));
  const gap = gaps.commonest() ?? layout.separator;
  const starts = Tally.of(entries.map((entry) => entry.bounds[0]));
  const start = starts.commonest() ?? 0;
  return { gap, padTo: usual === "spaces" && starts.count(start) > gaps.count(gap) ? start : undefined };
}

/** `(1)` is the second pronunciation in some releases of CMUdict, and the first in Britfone. */
function inferSecondNumber(entries: readonly Entry[]): number {
  const numbers = Tally.of(entries.map((entry) => entry.variant?.value));
  const firsts = entries.filter(
    ({ headword, variant }, index) =>
      variant?.value === 1 && entries[index - 1]?.headword !== headword && entries[index + 1]?.headword === headword,
  );
  return numbers.count(1) - firsts.length > numbers.count(2) / 2 ? 1 : 2;
}
