import { buildCorpus } from "../../align/corpus";
import { isSpokenWord } from "../../formats/fillers";
import { LearnedTranslation, learnTranslation } from "../../learners/translation";
import { indexPronunciations } from "../../learners/translation/corpus";
import type { Reference } from "../../lexicon/reference";
import { NO_COUNTERPART } from "./by-phone-set";
import type { Translation } from "./translation";

/** Enough to learn a phone set from, and few enough for an editor to wait for. */
const MOST_PAIRS = 1500;
/** A translation that is less probable would teach the lexicon its own mistakes. */
const LEAST_PROBABILITY = 0.4;

/** For symbols that no table knows. `undefined` if the two lexicons have too few words in common. */
export function translationBySharedWords(source: Reference, target: Reference): Translation | undefined {
  const shared = target.entries().filter((entry) => isSpokenWord(entry) && source.lookUp(entry.headword).length > 0);
  const ours = shared.filter((_, i) => i % Math.ceil(shared.length / MOST_PAIRS) === 0);
  const theirs = [...new Set(ours.flatMap(({ headword }) => source.lookUp(headword)))];
  const data = learnTranslation(buildCorpus(ours, target.notation), indexPronunciations(theirs, source.notation));
  if (!data) return undefined;
  const learned = new LearnedTranslation(data);
  return {
    notation: target.notation,
    translate(symbols) {
      const best = learned.ofPhones(source.notation.phones(symbols));
      if (!best) return NO_COUNTERPART;
      return best.probability < LEAST_PROBABILITY ? "have no sure translation" : best.symbols;
    },
  };
}
