import type { Notation } from "../phones/notation";
import type { Steps } from "../support/steps";
import type { Block, Entry } from "./block";
import type { Columns } from "./table/columns";

/** An edit changes where a block ends only if it is within so many blocks of it. */
export const LOOK_BACK = 20;

/** A kind of lexicon file. */
export interface Format {
  /** As `--input-format` takes it. */
  readonly id: string;
  /** How well the lines fit this format, from 0 to 1. A fit below `toBeat` may be given as 0, to save work. */
  fit(sample: readonly string[], toBeat?: number, columns?: Columns): number;
  /** A reader that follows the habits seen in these lines. */
  open(sample: readonly string[], columns?: Columns): Reader;
  /** The first fault that only the whole text shows, such as a tag that is never closed. */
  validate?(text: string): Steps<TextFault | undefined>;
  /** A whole new file, for `convert`. Tells `lose` each kind of thing that the format cannot hold, once an entry. */
  write?(entries: readonly Exported[], notation: Notation, lose: (what: string) => void, language?: string): string;
}

export interface TextFault {
  readonly offset: number;
  readonly message: string;
}

/** Reads and writes one file's blocks in that file's own form. What it writes separates lines with `\n`. */
export interface Reader {
  /** Plain data. Two readers of a format with equal conventions read and write alike. */
  readonly conventions: object;
  /** The id of the phone set, where the format or the file says which it is. */
  readonly phoneSet?: string;
  /** For a person: what was inferred about the file, where that is more than the format's name says. */
  readonly description?: string;
  /** Whether its records are elements in brackets or tags, so that line ends and spacing carry no meaning. */
  readonly hasElements?: boolean;
  /** Whether a word may stand only once, as the key of a map, with all its pronunciations. */
  readonly listsWordOnce?: boolean;
  /** Whether it also has no place for a word's second pronunciation. */
  readonly holdsOneReading?: boolean;
  /** The block's text with the comma that it needs before the next block's text, or without one that it must not have. */
  punctuate?(text: string, next: string): string;
  /** The kinds of thing that the block says beside its entries, which `convert` cannot carry over. */
  extrasOf?(block: Block): string[];
  /** The number written on a word's nth pronunciation, counting from 0, if any is. */
  variantNumber(nth: number): number | undefined;
  /** How many lines the block that starts at `first` has. Absent where every line is a block. */
  blockLength?(lines: readonly string[], first: number): number;
  /** Adds the block's entries and problems to it. Never throws. */
  read(block: Block): void;
  /** A pronunciation as the file divides it. */
  join(symbols: readonly string[]): string;
  /** The text of the entry's block with only these parts of the entry changed. */
  rewrite(entry: Entry, change: Partial<Draft>): string;
  /** The text of the entry's block with another entry after it. */
  append(entry: Entry, draft: Draft): string;
  /** The text of the entry's block without the entry; `null` if nothing of it remains. */
  remove(entry: Entry): string | null;
  /** A block of its own for a new word, laid out like its neighbour but with none of its data. */
  create(draft: Draft, place: Place): string;
  /** Whether the block is one element or comment and no more, so that it may move or have a new one beside it. By default it is. */
  standsAlone?(block: Block): boolean;
  /** Matches the line that ends the list of entries, where one does. */
  readonly closer?: RegExp;
  /** A symbol as it must be typed, where some characters are markup. */
  escape?(symbol: string): string;
  /** The block's text with the file's usual spacing. Absent where spacing is free, or is data. */
  respace?(block: Block): string;
}

/** What a new entry takes from the file that it joins. */
export interface Place {
  /** Absent in a file without entries. */
  readonly neighbour?: Entry;
  /** A record number that no other entry has. */
  readonly recordId: number;
  readonly notation: Notation;
}

/** An entry yet to be written. */
export interface Draft {
  readonly headword: string;
  readonly symbols: readonly string[];
  /** Both are written only where the file has a place for them. */
  readonly tag?: string;
  readonly figures?: readonly number[];
  /** `null` for no number. */
  readonly variant: number | null;
}

/** An entry on its way to another format. A repeated headword is a variant. */
export interface Exported extends Pick<Entry, "headword" | "symbols" | "tag"> {
  readonly numbers?: readonly number[];
}
