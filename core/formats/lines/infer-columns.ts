import { isInOtherScript } from "../../phones/scripts/letters";
import { InputError } from "../../support/input-error";
import { shareOf, Tally } from "../../support/tally";
import { codePointName } from "../../support/wording";
import { assignColumns } from "../table/assign";
import { roleOfName, type Columns } from "../table/columns";
import { inferDivision, isSlashed } from "../table/division";
import { contentOf, splitCells } from "./cells";
import { NUMBER } from "./fields";
import { ALIGNER_NUMBERS, type Layout, type Spelling } from "./grammar";

/** So many rows may be titles above the header. */
const MOST_TITLES = 3;
const CODE_POINT = /^U\+[\dA-F]{4,5}$/;

/** Unihan's way to write a character. */
const codePoints: Spelling = {
  decode: (word) => (CODE_POINT.test(word) ? String.fromCodePoint(parseInt(word.slice(2), 16)) : word),
  encode: (word) => (Array.from(word).length === 1 ? codePointName(word) : word),
};

export function commonestDelimiter(delimiters: readonly string[], lines: readonly string[]): string {
  const first = new RegExp(`^(?:"[^"]*"|[^${delimiters.join("")}])*(.?)`);
  const firsts = lines.map((line) => first.exec(line)?.[1] ?? "");
  return Tally.of(firsts.filter((each) => delimiters.includes(each))).commonest() ?? delimiters[0];
}

/** Which of a table's columns hold what, and how its pronunciations are written. */
export function inferColumns(lines: readonly string[], layout: Layout, given: Columns = {}): Partial<Layout> {
  const { delimiter = "\t", trailingComment } = layout;
  const table = lines
    .map((line) => {
      const end = trailingComment && line.includes("#") ? line.search(trailingComment) : -1;
      return {
        line,
        cells: splitCells(line, end < 0 ? line.length : end, delimiter).map((cell) => contentOf(line, cell)),
      };
    })
    .filter(({ cells }) => cells.length > 1 && cells.some(Boolean));
  const isSettled = Object.keys(given).length > 0;
  const indented = !isSettled && shareOf(table, ({ cells }) => cells[0] === "") > 0.5;
  const padded = delimiter === "\t" && isPadded(table.map(({ cells }) => cells));
  const all = table.map(({ cells }) =>
    padded ? cells.filter(Boolean) : indented ? cells.slice(cells.findIndex(Boolean)) : cells,
  );
  const isHeader = (cells: readonly string[]): boolean =>
    cells.some((cell) => roleOfName(cell)?.role === "pronunciation");
  const top = Math.max(
    0,
    all
      .slice(0, MOST_TITLES)
      .findIndex((cells, i) => isHeader(cells) && all.slice(0, i).every((title) => title.filter(Boolean).length === 1)),
  );
  const assigned = all.length > 0 ? assignColumns(all.slice(top), given) : undefined;
  if (!assigned && isSettled && all.length > 0)
    throw new InputError("Name the columns of both the word and the pronunciation.");
  const rows = assigned?.hasHeader ? all.slice(top + 1) : all;
  const column = (index: number): string[] => rows.map((cells) => cells.at(index) ?? "");
  const mostly = (index: number, test: (cell: string) => boolean): boolean => shareOf(column(index), test) > 0.5;

  const isNumbered = mostly(0, (cell) => /^\d+$/.test(cell));
  const wordColumn = assigned?.word ?? Number(isNumbered && mostly(2, isInOtherScript));
  const afterEmpty =
    mostly(wordColumn + 1, (cell) => cell === "") &&
    [2, 3, 4].find((step) => mostly(wordColumn + step, isInOtherScript));
  const phonesColumn = assigned?.pronunciations[0] ?? wordColumn + (Number(afterEmpty) || 1);
  const between = Array.from({ length: Math.max(0, phonesColumn - wordColumn - 1) }, (_, i) => wordColumn + 1 + i);
  // An aligner's dictionary that has been through a spreadsheet.
  const weighted =
    !isSettled &&
    ALIGNER_NUMBERS.includes(between.length) &&
    between.every((index) => mostly(index, (cell) => NUMBER.test(cell))) &&
    mostly(wordColumn + 1, (cell) => /^0[.,]\d|^1([.,]0+)?$/.test(cell));
  // A word and then its pronunciation are read leniently: a row may lack its number or its delimiter.
  const isPlain =
    !assigned ||
    (!isSettled &&
      wordColumn === Number(isNumbered) &&
      phonesColumn > wordColumn &&
      assigned.pronunciations.length === 1 &&
      assigned.doubt === undefined &&
      (assigned.tag ?? phonesColumn + 1) === phonesColumn + 1 &&
      (assigned.probability === undefined || weighted));
  const pronunciations = column(phonesColumn).filter((cell) => cell !== "");
  const slashes = shareOf(pronunciations, isSlashed) > 0.5;
  const division = inferDivision(pronunciations, slashes);
  const hasCodePoints = mostly(wordColumn, (cell) => CODE_POINT.test(cell));
  return {
    indented,
    padded: padded && !isPlain,
    wordColumn,
    phonesColumn: weighted && isPlain ? wordColumn + 1 : phonesColumn,
    columns: isPlain ? undefined : assigned,
    headers: assigned?.hasHeader ? [table[top].line] : [],
    numberCounts: weighted && isPlain ? ALIGNER_NUMBERS : undefined,
    thirdColumn:
      !isPlain ||
      (!padded && mostly(phonesColumn + 1, (cell) => cell !== "") && mostly(phonesColumn, (cell) => cell !== "")),
    slashes,
    division,
    commas: division !== "letters" && !pronunciations.some((cell) => /(^| ),/.test(cell)),
    numbering: column(wordColumn).some((word) => /.\(\d+\)$/.test(word)) ? "later" : undefined,
    spelling: hasCodePoints ? codePoints : layout.spelling,
    // Lists of kana leave out a reading that is the word itself.
    derivesReadings:
      layout.derivesReadings ??
      (division === "letters" && shareOf(pronunciations, (cell) => /\p{sc=Hiragana}/u.test(cell)) > 0.5),
  };
}

/** Whether the rows have as many filled cells as each other, but not in the same places. */
function isPadded(rows: readonly (readonly string[])[]): boolean {
  const filled = Tally.of(rows.map((cells) => cells.filter(Boolean).length));
  const usual = filled.commonest() ?? 0;
  const full = rows.filter((cells) => cells[0] !== "" && cells.filter(Boolean).length === usual);
  const places = new Set(full.map((cells) => cells.findIndex((cell, i) => i > 0 && cell !== "")));
  return (
    usual > 1 &&
    full.length >= 0.8 * rows.length &&
    places.size > 1 &&
    new Set(full.map((cells) => cells.findLastIndex(Boolean))).size > 1
  );
}
