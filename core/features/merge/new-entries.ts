import type { Entry } from "../../formats/block";
import type { Prediction } from "../../learners/predict";
import { LearnedTranslation } from "../../learners/translation";
import { LEAST_SHARED_WORDS } from "../../learners/translation/corpus";
import { Lexicon } from "../../lexicon/lexicon";
import type { Meant } from "../../lexicon/read-back";
import { writerOf } from "../../lexicon/writer";
import type { Notation } from "../../phones/notation";
import { sameSequence } from "../../support/packed";
import { appendTo, shareOf } from "../../support/tally";
import { wordKey } from "../../support/text";
import { writeAlike } from "../compare/diff";
import { chanceIn, pooled, withOpinions } from "../pronounce/mixture";

/** An entry of another lexicon, in this one's phones. */
export interface Incoming extends Meant {
  readonly probability: number;
}

/** Two lexicons that agree on this share of their common words have the same habits, and need no translation. */
const SAME_HABITS = 0.9;

/** The entries of the words that the lexicon lacks, by word. */
export function wordsOnlyIn(other: Lexicon, lexicon: Lexicon): Map<string, Entry[]> {
  const writer = writerOf(lexicon);
  const words = new Map<string, Entry[]>();
  for (const entry of other.entries())
    if (!writer.hasWord(entry.headword)) appendTo(words, wordKey(entry.headword), entry);
  return words;
}

/** Whether the two have enough words in common to learn from, and differ on enough of them to need it. */
export function needsLearnedTranslation(other: Lexicon, lexicon: Lexicon): boolean {
  const shared = other.entries().filter(({ headword }) => lexicon.lookUp(headword).length > 0);
  const agrees = ({ headword }: Entry): boolean =>
    other
      .lookUp(headword)
      .some((theirs) => lexicon.lookUp(headword).some(({ symbols }) => sameSequence(symbols, theirs.symbols)));
  const hasTables =
    writeAlike(other, lexicon) || (other.notation.phoneSet !== undefined && lexicon.notation.phoneSet !== undefined);
  return shared.length >= (hasTables ? 10 : 1) * LEAST_SHARED_WORDS && shareOf(shared, agrees) < SAME_HABITS;
}

/** Each of a word's pronunciations, by its translation together with what its spelling suggests. The likeliest first. */
export function translatedEntries(
  entries: readonly Entry[],
  translation: LearnedTranslation,
  spelled: readonly Prediction[],
  notation: Notation,
): Incoming[] {
  const variants = translation.of(entries[0].headword, MERGE_CANDIDATES);
  const together = withOpinions(spelled, [pooled(variants.flat())], notation);
  return variants
    .flatMap((translated, i) => {
      const best = translated.length > 0 ? withOpinions(spelled, [translated], notation).at(0) : undefined;
      return best ? incoming(entries.at(i) ?? entries[0], best) : [];
    })
    .sort((a, b) => chanceIn(together, b) - chanceIn(together, a));
}

export const MERGE_CANDIDATES = 12;

export function incoming({ headword, tag, numbers }: Entry, { symbols, probability }: Prediction): Incoming {
  return { headword, symbols, probability, tag, figures: numbers?.map(({ value }) => value) };
}
