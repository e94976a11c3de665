import type { Lexicon } from "./lexicon";

/** A lexicon that is only learned from and looked up in. */
export type Reference = Readonly<
  Pick<Lexicon, "blocks" | "entryCount" | "symbolCounts" | "notation" | "entries" | "lookUp">
>;
