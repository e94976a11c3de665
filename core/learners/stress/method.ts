import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { Alphabet } from "../../align/alphabet";
import { bestOf, type Scored } from "../candidates";
import type { Candidate, Predictor } from "../learner";

/** A way to predict stress with the help of any learner. */
export interface StressMethod<Model = unknown> {
  /** As `--stress` takes it. */
  readonly name: string;
  /** What the learner is to learn from, where that is not the corpus as it stands. */
  recode?(corpus: AlignedCorpus): AlignedCorpus;
  train(corpus: AlignedCorpus): Model;
  /** `openLearner` takes the alphabet of the corpus that the learner learned from. */
  open(model: Model, alphabet: Alphabet, openLearner: (alphabet: Alphabet) => Predictor): Predictor;
}

/** The learner takes stressed and unstressed phones for different phones, and that is all. */
export const joint: StressMethod<null> = {
  name: "joint",
  train: () => null,
  open: (_, alphabet, openLearner) => openLearner(alphabet),
};

/** The best of `scored`, which share only the probability of the `shortlist` that they came from. */
export function reranked(
  shortlist: readonly { probability: number }[],
  scored: readonly Scored[],
  count: number,
): Candidate[] {
  const share = Math.min(
    1,
    shortlist.reduce((sum, { probability }) => sum + probability, 0),
  );
  return bestOf(scored, count).map((candidate) => ({ ...candidate, probability: share * candidate.probability }));
}
