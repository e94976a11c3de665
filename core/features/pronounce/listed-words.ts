import type { Lexicon } from "../../lexicon/lexicon";
import type { Reference } from "../../lexicon/reference";
import { firstWhere } from "../../support/packed";
import { wordKey } from "../../support/text";

/** What look-up needs of some lexicons, as plain data. Sorted by `wordKey`, so that no index has to be built. */
export interface ListedWords {
  readonly headwords: readonly string[];
  /** As the first lexicon divides them. */
  readonly pronunciations: readonly string[];
}

/** A word's entries come from the first lexicon that has it. */
export function listWords(lexicons: readonly [Lexicon, ...Reference[]]): ListedWords {
  const entries = lexicons
    .flatMap((lexicon, i) =>
      lexicon
        .entries()
        .filter(({ headword }) => lexicons.slice(0, i).every((other) => other.lookUp(headword).length === 0)),
    )
    .map(({ headword, symbols }) => ({ key: wordKey(headword), headword, symbols }))
    .sort((a, b) => +(a.key > b.key) - +(a.key < b.key));
  return {
    headwords: entries.map(({ headword }) => headword),
    pronunciations: entries.map(({ symbols }) => lexicons[0].reader.join(symbols)),
  };
}

/** The same answer as `Analysis.lookUp` gives. */
export function pronunciationsOf({ headwords, pronunciations }: ListedWords, word: string): string[] {
  const key = wordKey(word);
  const start = firstWhere(headwords.length, (i) => wordKey(headwords[i]) >= key);
  const end = firstWhere(headwords.length, (i) => wordKey(headwords[i]) > key);
  const found = pronunciations.slice(start, end);
  const exact = found.filter((_, i) => headwords[start + i] === word);
  return exact.length > 0 ? exact : found;
}
