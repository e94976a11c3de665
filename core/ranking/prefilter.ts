import { isAligned } from "../align/aligned-corpus";
import { sequenceAt } from "../support/packed";
import { logistic } from "../support/probability";
import { quickFeatureNames, quickInputs } from "./features/quick";
import { assessPair } from "./mismatch";
import fitted from "./prefilter-weights.json";
import type { Ranker } from "./ranker";
import { sumOfTrees } from "./trees";

/** Up to this size, every entry is judged in full. */
const SMALL = 3000;
/** An entry is judged in full if its score is foretold to be at least this. */
const WORTH_JUDGING = 0.02;

/** What `npm run fit` writes to prefilter-weights.json: the log odds of the ranker's score are `start` plus the trees. */
export interface PrefilterWeights {
  readonly features: readonly string[];
  readonly start: number;
  readonly trees: readonly (readonly number[])[];
}

/** Scores a whole lexicon quickly. Judging is slow, so an entry whose quick features foretell a low score keeps that. */
export class Prefilter {
  private readonly inputs = new Float32Array(quickFeatureNames.length);

  /** The first `ownCount` examples are the lexicon's own. */
  constructor(
    private readonly ranker: Ranker,
    private readonly ownCount: number,
    private readonly weights: PrefilterWeights = fitted,
  ) {}

  score(example: number): number {
    return this.passOver(example) ?? assessPair(this.ranker, this.ranker.encodedAt(example, this.ownCount)).score;
  }

  /** A low score, or `undefined` for an entry that must be judged. */
  passOver(example: number): number | undefined {
    const { ranker, ownCount, weights } = this;
    const models = ranker.heldOutModels;
    const { corpus } = models.joint;
    // The quick features know nothing of two different names, or of other sources.
    if (ownCount <= SMALL || models.ofNames || models.hasOutsideEvidence || !isAligned(corpus, example))
      return undefined;
    const inputs = quickInputs(
      models,
      ranker.encodedAt(example, ownCount),
      sequenceAt(corpus.links, example),
      this.inputs,
    );
    const score = logistic(weights.start + sumOfTrees(weights.trees, inputs));
    return score < WORTH_JUDGING ? score : undefined;
  }
}
