import { editDistance, startAlike } from "../../support/difference";
import { isAbbreviation } from "../abbreviations";
import { logProbOf } from "../encoded-entry";
import { most, squash, type EntryContext, type Features } from "./context";

/** Of the entry as it is written. They are the same for each of its repairs. */
export const entryFeatures: Features<EntryContext> = {
  lexiconSize: ({ models }) => Math.log(models.joint.corpus.folds.length),
  irregularity: ({ models }) => Math.log(models.editCounts.irregularity + 0.02),
  letterCount: ({ entry }) => Math.log(entry.letters.length),
  phonesPerLetter({ models, entry: { letters, phones } }) {
    const { spellings, pronunciations } = models.joint.corpus;
    return Math.log(phones.length / letters.length / (pronunciations.ids.length / spellings.ids.length));
  },
  abbreviation: ({ models, entry }) => isAbbreviation(models, entry),
  spellingPerLetter: ({ likelihoods, entry }) => likelihoods.spelling / (entry.letters.length + 1),
  pronunciationPerPhone: ({ likelihoods, entry }) => likelihoods.pronunciation / (entry.phones.length + 1),
  surprise: ({ likelihoods, written }) => squash(likelihoods.spelling - logProbOf(written)),
  bestSurprise: ({ likelihoods, repairs }) => squash(likelihoods.spelling - logProbOf(repairs.best)),
  margin: ({ repairs, written }) => squash(logProbOf(repairs.best) - logProbOf(written)),
  distanceToBest: ({ repairs, entry }) => Math.log1p(editDistance(repairs.best.phones, entry.phones)),
  worstForward: ({ scan }) => Math.log(Math.min(...scan.forwardProbs)),
  worstBackward: ({ scan }) => Math.log(Math.min(...scan.backwardProbs)),
  rivalOdds: ({ scan }) => squash(Math.log(scan.rivals.at(0)?.odds ?? 1)),
  improbableLetters: ({ scan }) =>
    Math.log1p(new Set(scan.rivals.filter(({ odds }) => odds > 20).map(({ position }) => position)).size),
  hasVariant: ({ variants }) => variants.length > 0,
  nearVariant: ({ variants, entry }) => variants.some((variant) => editDistance(variant, entry.phones) === 1),
  // Of two neighbours with the same phones, one that its spelling explains is the source, not the copy.
  echoesAbove: ({ entry, repairs, written }) => entry.echoesAbove && repairs.best !== written,
  echoesBelow: ({ entry, repairs, written }) => entry.echoesBelow && repairs.best !== written,
  // Names have many spellings, and most of them differ within the word rather than by an ending.
  homophoneLikeness: ({ homophones, entry: { letters } }) =>
    most(homophones, (other) =>
      startAlike(letters, other) ? 0 : 1 - editDistance(letters, other) / Math.max(letters.length, other.length),
    ),
  nestedHomophone: ({ homophones, entry }) => homophones.some((other) => startAlike(entry.letters, other)),
  relativeCount: ({ family }) => Math.log1p(family.members.length),
  agreeingShare: ({ family }) => most(family.members, ({ like, pairs }) => like / (pairs + 2)),
  agreeingCount: ({ family }) => Math.log1p(most(family.members, ({ like }) => like)),
  agreeingLetters: ({ family, entry }) =>
    most(family.members, ({ nests, relative }) => (nests ? relative.shared / entry.letters.length : 0)),
  closestLetters: ({ family, entry }) => most(family.members, ({ relative }) => relative.shared / entry.letters.length),
};
