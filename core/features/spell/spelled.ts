import type { Analysis } from "../../analysis/analysis";
import { headwordFormOf } from "../../lexicon/headword-form";
import type { Lexicon } from "../../lexicon/lexicon";
import { composed } from "../../support/text";

const LOOKED_AT = 500;

export interface Spelled {
  readonly word: string;
  readonly probability: number;
}

/** Models know only small letters. A word is written as it is listed, or else as the lexicon writes its headwords. */
export function wordWriterOf(analysis: Analysis): (letters: readonly string[]) => string {
  const inForm = headwordFormOf(analysis.lexicon);
  const isOfNames = isCapitalised(analysis.lexicon);
  return (letters) => {
    const word = composed(letters.join("").trim());
    const listed = analysis.lookUp(word).at(0)?.headword;
    return inForm(listed ?? (isOfNames ? word.replace(/^./u, (first) => first.toUpperCase()) : word));
  };
}

function isCapitalised({ blocks }: Lexicon): boolean {
  const every = Math.ceil(blocks.length / LOOKED_AT);
  const entries = blocks.filter((_, index) => index % every === 0).flatMap(({ entries }) => entries);
  return entries.filter(({ headword }) => /^\p{Lu}/u.test(headword)).length > 0.98 * entries.length;
}
