import type { Alphabet } from "../../align/alphabet";
import { code, type RichText } from "../../support/rich-text";
import { listed, percent } from "../../support/wording";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { CandidatePool, type Members, type Proposal } from "./candidate-pool";
import { probabilitiesOf } from "./fit";

export interface EnsembleModel extends Members {
  readonly weights: readonly number[];
}

/** Its probabilities sum to less than 1, by the chance that no member has thought of the right answer. */
export class EnsemblePredictor implements Predictor {
  private readonly pool: CandidatePool;

  constructor(
    private readonly model: EnsembleModel,
    alphabet: Alphabet,
  ) {
    this.pool = new CandidatePool(model, alphabet);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    return this.ranked(letters, count)
      .slice(0, count)
      .map(({ phones, probability }) => ({ phones, probability }));
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const items = this.ranked(letters, 1)
      .filter(({ votes }, rank) => rank === 0 || votes.length > 0)
      .map(({ phones, probability, votes }) => [
        code(formatter.phones(phones)),
        ` (${percent(probability)}): ${votes.length > 0 ? `the first choice of ${listed(votes)}` : "nobody’s first choice, but the best agreed"}.`,
      ]);
    return items.length > 0 ? [{ kind: "list", items }] : [];
  }

  private ranked(letters: readonly number[], count: number): (Proposal & Candidate)[] {
    const { proposals, doubt } = this.pool.consult(letters, count);
    const probabilities = probabilitiesOf([...proposals.map(({ features }) => features), doubt], this.model.weights);
    return proposals
      .map((proposal, i) => ({ ...proposal, probability: probabilities[i] }))
      .sort((a, b) => b.probability - a.probability);
  }
}
