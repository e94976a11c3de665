import type { Alphabet } from "../align/alphabet";
import { MOST_LETTERS } from "../align/em";
import { listed } from "../support/wording";
import type { Candidate, Predictor } from "./learner";

/** How many more candidates are asked for, where some may not make syllables. */
const SPARE = 8;

export interface Prediction {
  readonly symbols: readonly string[];
  readonly probability: number;
  /** The learner claims that the word has this pronunciation, even if it is not the first. */
  readonly variant?: true;
}

export interface Pronounced {
  /** Best first. */
  readonly predictions: readonly Prediction[];
  /** Why there are none. */
  readonly obstacle?: string;
}

export function pronounce(predictor: Predictor, alphabet: Alphabet, word: string, count: number): Pronounced {
  const { letters, unseen } = alphabet.spell(word);
  const refuse = (obstacle: string): Pronounced => ({ predictions: [], obstacle });
  if (unseen.length > 0) {
    return refuse(
      `no word in the lexicon has ${listed(
        unseen.slice(0, 6).map((letter) => `‘${letter}’`),
        "or",
      )}`,
    );
  }
  if (letters.length === 0) return refuse("it has no letters");
  if (letters.length > MOST_LETTERS) return refuse(`it has more than ${MOST_LETTERS} letters`);
  const predictions = writable(predictor, alphabet, letters, count).map(({ phones, probability, variant }) => ({
    symbols: alphabet.pronunciation(phones),
    probability,
    ...(variant && { variant }),
  }));
  return predictions.length > 0
    ? { predictions }
    : refuse(`the lexicon gives its letters no ${alphabet.hasParts ? "whole syllables" : "sound"}`);
}

/** The candidates that make real syllables, which share the probability of those that do not. */
function writable(predictor: Predictor, alphabet: Alphabet, letters: readonly number[], count: number): Candidate[] {
  if (!alphabet.hasParts) return predictor.predict(letters, count);
  const all = predictor.predict(letters, count + SPARE);
  const kept = all.filter(({ phones }) => alphabet.canWrite(phones));
  const mass = (candidates: Candidate[]): number => candidates.reduce((sum, each) => sum + each.probability, 0);
  const left = Math.max(0, 1 - mass(all)) + mass(kept) || 1;
  return kept.slice(0, count).map((candidate) => ({ ...candidate, probability: candidate.probability / left }));
}
