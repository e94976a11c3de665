/** The element names of a kind of XML that lists words as PLS does. */
export interface Dialect {
  readonly roots: readonly string[];
  readonly lexeme: string;
  readonly grapheme: string;
  readonly phoneme: string;
  /** A lexeme's children that are not read. */
  readonly others: readonly string[];
  /** The attribute that numbers lexemes, and the phonemes of each. */
  readonly counter?: string;
}

export const PLS: Dialect = {
  roots: ["lexicon"],
  lexeme: "lexeme",
  grapheme: "grapheme",
  phoneme: "phoneme",
  others: ["alias", "example"],
};
