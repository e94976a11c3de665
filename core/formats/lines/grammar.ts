import type { Assignment } from "../table/assign";
import type { Division } from "../table/division";

/** What tells one `headword pronunciation` format from another. */
export interface LineGrammar {
  /** Matches a line that is all comment. */
  readonly comment?: RegExp;
  /** Matches where a comment starts after an entry. It is tried only on lines that have a `#`. */
  readonly trailingComment?: RegExp;
  /**
   * What may divide a line into cells, which may hold spaces and be quoted as spreadsheets do. A file uses one.
   * Absent where any white space divides the fields.
   */
  readonly delimiters?: readonly string[];
  /** Whether the file decides which columns are used, how variants are marked, and whether phones are spaced. */
  readonly freeForm?: boolean;
  /** Written between the fields of a new file. */
  readonly separator: string;
  /** `WORD(2)` on later pronunciations; the same with `WORD(1)` on the first of several; or `WORD 1` on every one. */
  readonly numbering?: "later" | "all" | "counter";
  /** How many numbers may stand before the phones, in rising order. */
  readonly numberCounts?: readonly number[];
  /** Whether a recogniser's `[output]` may follow the first field. */
  readonly output?: boolean;
  /** Whether the first field may be a category number, in which case the output is the headword. */
  readonly categories?: boolean;
  /** Starts a tag at the end of the headword. */
  readonly tagMark?: string;
  readonly spelling?: Spelling;
  /** Whether each pronunciation stands between slashes. */
  readonly slashes?: boolean;
  /** By spaces unless this says otherwise. */
  readonly division?: Division;
  /** Whether the file decides if its phones are spaced. A free-form one always does. */
  readonly mayBeUnspaced?: boolean;
  /** Whether a header between `---` and `...` may open the file. */
  readonly frontMatter?: boolean;
  /** Whether a word may rightly have no pronunciation, which its tool then derives. */
  readonly derivesReadings?: boolean;
  readonly phoneSet?: string;
}

/** How a format escapes a headword. */
export interface Spelling {
  decode(written: string): string;
  encode(headword: string): string;
  /** Sticky. Matches a quoted headword, which may hold spaces. */
  readonly quoted?: RegExp;
}

/** A grammar with its open choices settled for one file. */
export interface Layout extends LineGrammar {
  readonly delimiter?: string;
  /** Whether the table starts after empty columns, which are not counted. */
  readonly indented?: boolean;
  readonly wordColumn: number;
  readonly phonesColumn: number;
  /** Whether a column follows the pronunciation on most lines, so that an empty cell is no padding. */
  readonly thirdColumn?: boolean;
  /** Of a table that is more than a word and then its pronunciation. Its cells are taken by their place alone. */
  readonly columns?: Assignment;
  /** Whether tabs are repeated to line the columns up, so that empty cells do not count. */
  readonly padded?: boolean;
  /** Whether commas part the pronunciations in a cell. */
  readonly commas?: boolean;
  /** The title and header rows. They are known by their text, so that reading a line never depends on its place. */
  readonly headers: readonly string[];
  /** What most lines have after the headword. Absent until that is known. */
  readonly gap?: string;
  /** The column at which pronunciations start, where the file pads to one. */
  readonly padTo?: number;
  /** The number on a word's second pronunciation. */
  readonly secondNumber?: number;
}

/** No number, a probability, or that and three figures for silence. */
export const ALIGNER_NUMBERS: readonly number[] = [0, 1, 4];

/** A certain pronunciation, even odds of silence after it, and no corrections. */
export function neutralNumbers(count: number): string[] {
  return ["1.0", "0.5", "1.0", "1.0"].slice(0, count);
}

/** With a point, so that it is not taken for a phone. */
export function decimal(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

/** The layout of a new file. */
export function plainLayout(grammar: LineGrammar): Layout {
  return { ...grammar, delimiter: grammar.delimiters?.[0], wordColumn: 0, phonesColumn: 1, headers: [] };
}

/** Detection tries many layouts. Were each of another shape, every later use of their fields would be a slow look-up. */
export function inOneShape(layout: Layout): Layout {
  return {
    comment: layout.comment,
    trailingComment: layout.trailingComment,
    delimiters: layout.delimiters,
    freeForm: layout.freeForm,
    separator: layout.separator,
    numbering: layout.numbering,
    numberCounts: layout.numberCounts,
    output: layout.output,
    categories: layout.categories,
    tagMark: layout.tagMark,
    spelling: layout.spelling,
    slashes: layout.slashes,
    division: layout.division,
    phoneSet: layout.phoneSet,
    delimiter: layout.delimiter,
    indented: layout.indented,
    wordColumn: layout.wordColumn,
    phonesColumn: layout.phonesColumn,
    thirdColumn: layout.thirdColumn,
    headers: layout.headers,
    gap: layout.gap,
    padTo: layout.padTo,
    secondNumber: layout.secondNumber,
    mayBeUnspaced: layout.mayBeUnspaced,
    frontMatter: layout.frontMatter,
    derivesReadings: layout.derivesReadings,
    columns: layout.columns,
    padded: layout.padded,
    commas: layout.commas,
  } satisfies Record<keyof Layout, unknown>;
}
