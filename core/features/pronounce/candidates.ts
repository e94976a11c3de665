import type { Analysis } from "../../analysis/analysis";
import type { Prediction } from "../../learners/predict";
import { sameSequence } from "../../support/packed";
import { percent } from "../../support/wording";

export interface WordCandidate extends Prediction {
  /** For a person: the probability, or that a lexicon to learn from lists it. */
  readonly note: string;
}

export interface WordCandidates {
  /** Best first. */
  readonly candidates: readonly WordCandidate[];
  /** Why there are none. */
  readonly obstacle: string;
}

/** Pronunciations that the lexicon does not give the word yet: those of its references, then predictions. */
export function candidatesFor(analysis: Analysis, headword: string, count: number): WordCandidates {
  const own = analysis.lexicon.lookUp(headword);
  const { predictions = [], obstacle = "there is too little to learn from" } =
    analysis.models?.predict(headword, count + own.length) ?? {};
  const all = [
    ...analysis.lookUp(headword).map(({ symbols }) => ({ symbols, probability: 1, note: "as listed" })),
    ...predictions.map((prediction) => ({ ...prediction, note: percent(prediction.probability) })),
  ];
  const candidates = all.filter(
    ({ symbols }, i) => ![...own, ...all.slice(0, i)].some((other) => sameSequence(other.symbols, symbols)),
  );
  return { candidates: candidates.slice(0, count), obstacle };
}
