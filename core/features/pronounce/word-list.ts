import { splitLines } from "../../support/text";

const COMMENT = /^(#(\s|$)|;;;)/;
const NUMBER = /^\d[\d.,]*%?$/;
const COUNT_BEFORE = /^\d+[.)]? +/;
const COUNT_AFTER = / \d[\d.,]*$/;
const AFFIX_FLAGS = /\/[^\s/]+$/;
/** A row with more cells, and none below it, is the whole list on one line. */
const MOST_COLUMNS = 3;

/**
 * The words of a list as it comes from an editor, a spreadsheet, `uniq -c` or a Hunspell dictionary. Counts, further
 * columns, quotes, affix flags, comments and a header above counts are left out. A phrase on a line stays whole.
 */
export function wordsOfList(text: string): string[] {
  const lines = splitLines(text)
    .texts.map((line) => line.trim())
    .filter((line) => line !== "" && !COMMENT.test(line));
  const mostHave = (pattern: RegExp): boolean => 2 * lines.filter((line) => pattern.test(line)).length > lines.length;
  const delimiter = [/\t/, /;/, /,/].find(mostHave) ?? /\t/;
  const rows = lines.map((line) => line.split(delimiter).map((cell) => unquoted(cell.trim())));
  if (rows.length === 1 && rows[0].length > MOST_COLUMNS) return rows[0].filter((cell) => cell !== "");

  const hasCount = (cells: readonly string[]): boolean => cells.length > 1 && cells.some((cell) => NUMBER.test(cell));
  const hasHeader = rows.length > 1 && rows[0].length > 1 && !hasCount(rows[0]) && rows.slice(1).every(hasCount);
  const extras = [COUNT_BEFORE, COUNT_AFTER].filter(mostHave);
  // A Hunspell dictionary starts with its size.
  if (/^\d+$/.test(lines[0] ?? "")) extras.push(AFFIX_FLAGS);
  return rows.slice(+hasHeader).flatMap((cells) => {
    const word = cells.find((cell) => cell !== "" && !NUMBER.test(cell));
    return word === undefined ? [] : extras.reduce((rest, extra) => rest.replace(extra, ""), word).trim();
  });
}

function unquoted(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}
