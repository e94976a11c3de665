import type { Lexicon } from "./lexicon";

const LOOKED_AT = 500;

/** Writes a word in the one case that nearly all of the lexicon's headwords have; as it is, if they have none. */
export function headwordCaseOf({ blocks }: Lexicon): (word: string) => string {
  let [upper, lower, cased] = [0, 0, 0];
  for (let index = 0; index < blocks.length; index += Math.ceil(blocks.length / LOOKED_AT)) {
    for (const { headword, symbols } of blocks[index].entries) {
      const [isUpper, isLower] = [headword === headword.toUpperCase(), headword === headword.toLowerCase()];
      if (symbols.length === 0 || (isUpper && isLower)) continue;
      cased++;
      upper += +isUpper;
      lower += +isLower;
    }
  }
  if (upper > 0.98 * cased) return (word) => word.toUpperCase();
  return lower > 0.995 * cased ? (word) => word.toLowerCase() : (word) => word;
}
