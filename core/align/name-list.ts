import type { Lexicon } from "../lexicon/lexicon";
import { isPart } from "../phones/scripts/intermediate";
import { isInOtherScript } from "../phones/scripts/letters";
import type { Corpus } from "./corpus";

/** Whether its phones are letters, in either direction between two scripts. */
export function holdsNames({ format, symbolCounts }: Lexicon): boolean {
  const letters = [...symbolCounts].reduce((sum, [symbol, count]) => (isInOtherScript(symbol) ? sum + count : sum), 0);
  return ["news", "names"].includes(format.id) || letters > symbolCounts.total() / 2;
}

/** Whether it pairs words in Latin letters with their spellings in another script, rather than with phones. */
export function isNameList({ graphemes, phones, spellings, pronunciations }: Corpus): boolean {
  const mostly = (ids: Int32Array, fits: readonly boolean[]): boolean =>
    fits.includes(true) && ids.reduce((count, id) => count + +fits[id], 0) > ids.length / 2;
  const areLetters = phones.map((phone) => isPart(phone) || isInOtherScript(phone));
  const areLatin = graphemes.map((grapheme) => /\p{sc=Latin}/u.test(grapheme));
  return mostly(pronunciations.ids, areLetters) && mostly(spellings.ids, areLatin);
}
