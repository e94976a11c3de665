import type { Alphabet } from "./align/alphabet";
import { MOST_LETTERS } from "./align/em";
import type { Predictor } from "./learners/learner";
import { listed } from "./support/wording";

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
  const predictions = predictor
    .predict(letters, count)
    .map(({ phones, probability, variant }) => ({
      symbols: alphabet.symbols(phones),
      probability,
      ...(variant && { variant }),
    }));
  return predictions.length > 0 ? { predictions } : refuse("the lexicon gives its letters no sound");
}
