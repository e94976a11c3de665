import type { Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { perRevision } from "../lexicon/per-revision";
import { variantsOf } from "../lexicon/variants";

/** With fewer variants, working an answer out again costs less than keeping it. */
const MANY_VARIANTS = 8;

/** For a question that every variant of a word asks about them all, which would take quadratic time. */
export function perWord<T>(
  compute: (lexicon: Lexicon, variants: readonly Entry[]) => T,
): (lexicon: Lexicon, headword: string) => T {
  const answersOf = perRevision(() => new Map<string, T>());
  return (lexicon, headword) => {
    const answers = answersOf(lexicon);
    if (answers.has(headword)) return answers.get(headword) as T;
    const variants = variantsOf(lexicon, headword);
    const answer = compute(lexicon, variants);
    if (variants.length >= MANY_VARIANTS) answers.set(headword, answer);
    return answer;
  };
}
