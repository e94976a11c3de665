import { shareOf } from "../../support/tally";
import { listed, shortened } from "../../support/wording";
import { locateColumns, roleOfName, type Columns, type Role } from "./columns";
import { looksSpoken } from "./division";
import { foretelling } from "./foretelling";

/** Which column holds what, from 0. */
export interface Assignment {
  readonly word: number;
  /** Those after the first hold variants. */
  readonly pronunciations: readonly number[];
  readonly tag?: number;
  readonly probability?: number;
  /** Whether the first row names the columns. */
  readonly hasHeader: boolean;
  /** Why the file cannot be read until the user settles it. */
  readonly doubt?: string;
}

const MOST_COLUMNS = 64;
/** A column that foretells this share as well as the best is a rival to it. */
const RIVAL = 0.9;
const ENOUGH_ROWS = 30;
const ADVICE = 'Say which with --columns, or with "columns" in phonolint.json.';

/**
 * The user's word decides, then the header's names, then the cells. `undefined` where no column is named as a
 * pronunciation or looks like one. `isNamed` says that the first row is surely a header, as the keys of records are.
 */
export function assignColumns(
  table: readonly (readonly string[])[],
  given: Columns = {},
  isNamed = false,
): Assignment | undefined {
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...table.map((row) => row.length)));
  const indices = Array.from({ length: width }, (_, index) => index);
  const names = indices.map((index) => table[0].at(index) ?? "");
  const located = locateColumns(given, names);
  const roles = names.map(roleOfName);
  const hasHeader =
    isNamed ||
    Object.values(given).some((column) => !/^\d+$/.test(String(column))) ||
    namesColumns(
      table,
      roles.map((each) => each?.role),
    );
  const rows = table.slice(Number(hasHeader));
  const cells = indices.map((index) => rows.map((row) => row.at(index) ?? ""));
  const free = indices.filter((index) => !Object.values(located).includes(index));
  const named = (role: Role): number[] => free.filter((index) => hasHeader && roles[index]?.role === role);
  const label = (index: number): string =>
    `${index + 1} (${shortened(hasHeader ? names[index] : (cells[index].find(Boolean) ?? ""))})`;
  const mostly = (index: number, test: (cell: string) => boolean): boolean => shareOf(cells[index], test) > 0.5;

  const namedWord =
    located.word ??
    named("word")
      .sort((a, b) => (roles[a]?.rank ?? 0) - (roles[b]?.rank ?? 0))
      .at(0);
  const namedSounds =
    located.pronunciation === undefined
      ? named("pronunciation").filter((index) => !mostly(index, (cell) => /^[\d.]+$/.test(cell)))
      : [located.pronunciation];
  let spoken =
    namedSounds.length > 0 ? namedSounds : free.filter((index) => index !== namedWord && mostly(index, looksSpoken));
  if (spoken.length === 0 && namedWord !== undefined && width === 2) spoken = [1 - namedWord];
  const isWordLike = (index: number): boolean =>
    !spoken.includes(index) && mostly(index, (cell) => /\p{L}/u.test(cell)) && !isSerial(cells[index]);
  const words = namedWord === undefined ? free.filter(isWordLike) : [namedWord];
  if (spoken.length === 0 || words.length === 0) return undefined;

  const fit = (word: number, sound: number): number => foretelling(cells[word], cells[sound]);
  const [word, ...rivals] = bestOf(words, (index) => Math.max(...spoken.map((sound) => fit(index, sound))), cells);
  const [first, ...others] = namedSounds.length > 0 ? spoken : bestOf(spoken, (index) => fit(word, index), cells, 0.5);
  const isVariant = (index: number): boolean =>
    index !== word &&
    isSameNotation(cells[index], cells[first]) &&
    (!hasHeader || names[index] === "" || isNameOfVariant(names[index], names[first]));
  const pronunciations = [first];
  while (
    located.pronunciation === undefined &&
    free.includes(first + pronunciations.length) &&
    isVariant(first + pronunciations.length)
  )
    pronunciations.push(first + pronunciations.length);

  const isDecisive = hasHeader || rows.length >= ENOUGH_ROWS;
  const otherSounds = others.filter((index) => isDecisive && !pronunciations.includes(index) && mostly(index, Boolean));
  // A lemma beside its word is much the same text, and the first of the two is the word.
  const otherWords = rivals.filter(
    (index) =>
      rows.length >= ENOUGH_ROWS &&
      shareOf(rows, (row) => row.at(index)?.[0]?.toLowerCase() === row.at(word)?.[0]?.toLowerCase()) < 0.8,
  );
  const doubtOf = (what: string, candidates: number[]): string | undefined =>
    candidates.length > 1
      ? `The ${what} could be in column ${listed(candidates.map(label), "or")}. ${ADVICE}`
      : undefined;
  return {
    word,
    pronunciations,
    tag: located.tag ?? named("tag").at(0),
    probability: located.probability ?? named("probability").at(0),
    hasHeader,
    doubt: doubtOf("pronunciation", [first, ...otherSounds]) ?? doubtOf("word", [word, ...otherWords]),
  };
}

/** An entry may be the word "word", but then its pronunciation is no column's name. */
function namesColumns([first, ...rest]: readonly (readonly string[])[], roles: readonly (Role | undefined)[]): boolean {
  if (first.some((cell) => /[ɐ-˿]/.test(cell))) return false;
  if (roles.includes("word") && roles.includes("pronunciation")) return true;
  const spoken = first.flatMap((_, index) =>
    shareOf(rest, (row) => looksSpoken(row.at(index) ?? "")) > 0.5 ? index : [],
  );
  return (
    roles.some(Boolean) &&
    spoken.length > 0 &&
    spoken.every(
      (index) =>
        first[index].length > 1 &&
        !looksSpoken(first[index]) &&
        (roles[index] !== undefined || rest.some((row) => row.length > 2)),
    )
  );
}

/** The best column, and those nearly as good, in the file's order. One that says the same in every row is no word. */
function bestOf(
  columns: readonly number[],
  score: (index: number) => number,
  cells: readonly (readonly string[])[],
  least = RIVAL,
): number[] {
  if (columns.length === 1) return [...columns];
  const variety = (index: number): number => new Set(cells[index]).size;
  const varied = columns.filter((index) => variety(index) > Math.max(...columns.map(variety)) / 3);
  const scores = varied.map(score);
  // In a few rows, or in a script of thousands of characters, the scores are chance.
  const isTelling = cells[0].length >= ENOUGH_ROWS / 3 && Math.max(...scores) > 0.15;
  return isTelling ? varied.filter((_, i) => scores[i] >= least * Math.max(...scores)) : varied.slice(0, 1);
}

/** Ids such as `w1` and `w2`. */
function isSerial(cells: readonly string[]): boolean {
  return (
    shareOf(cells, (cell) => /^(?!U\+)[a-z_-]{0,12}\d+$/i.test(cell)) > 0.9 &&
    new Set(cells.map((cell) => cell.replace(/\d/g, ""))).size <= 3
  );
}

function isSameNotation(column: readonly string[], model: readonly string[]): boolean {
  const filled = column.filter(Boolean);
  const known = new Set(model.join(""));
  const length = (cells: readonly string[]): number =>
    cells.join("").length / Math.max(1, cells.filter(Boolean).length);
  const spacing = (cells: readonly string[]): number => shareOf(cells.filter(Boolean), (cell) => cell.includes(" "));
  return (
    filled.length > 0 &&
    shareOf(filled, looksSpoken) > 0.5 &&
    shareOf(Array.from(filled.join("")), (character) => known.has(character)) >
      (model.length < ENOUGH_ROWS ? 0.6 : 0.95) &&
    length(filled) > 0.6 * length(model) &&
    Math.abs(spacing(filled) - spacing(model)) < 0.5
  );
}

function isNameOfVariant(name: string, first: string): boolean {
  const stem = (text: string): string => text.toLowerCase().replace(/[\W_\d]/g, "");
  return stem(name) === stem(first) || /variant|altern|^alt|other/i.test(name);
}
