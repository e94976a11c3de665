import { symbolSpan } from "../formats/block";
import { variantsOf } from "../lexicon/variants";
import { SPACE } from "../phones/segment";
import { sameSequence } from "../support/packed";
import { shortened } from "../support/wording";
import { removeEntry, replacePronunciation } from "./fixes";
import type { LearnedCheck } from "./learned-check";

export const differentNames: LearnedCheck = {
  name: "different-names",
  severity: "warning",
  summary: "In a list of names in two scripts, a pair that is two different names.",
  explain({ models, entry, assessment }) {
    if (!assessment.isMismatch) return undefined;
    const { lexicon } = models;
    const name = shortened(entry.symbols.join("").replaceAll(SPACE, " "));
    const expected = models.predict(entry.headword, 1).predictions.at(0)?.symbols;
    const isListed = (symbols: readonly string[]): boolean =>
      variantsOf(lexicon, entry.headword).some((other) => sameSequence(other.symbols, symbols));
    const advice = expected ? ` Expected ${lexicon.reader.join(expected)}.` : "";
    return {
      entry,
      span: symbolSpan(entry),
      message: `${shortened(entry.headword)} and ${name} seem to be different names.${advice}`,
      fixes: [
        ...(expected && !isListed(expected) ? [replacePronunciation(lexicon, entry, expected)] : []),
        removeEntry(lexicon, entry, "Remove this pair"),
      ],
    };
  },
};
