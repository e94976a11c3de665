import { isAligned } from "../align/aligned-corpus";
import { sequenceAt } from "../support/packed";
import { logistic } from "../support/probability";
import { quickFeatureNames, quickInputs } from "./features/quick";
import { assessPair } from "./mismatch";
import fitted from "./prefilter-weights.json";
import type { Ranker } from "./ranker";
import { Trees } from "./trees";
import { isSampled } from "../align/folds";

/** Up to this size, every entry is judged in full. */
const SMALL = 3000;
/** The entries with the highest foretold scores are judged in full: this share of them, and all that reach this score. */
const JUDGED = { share: 0.15, score: 0.02 };
/** So many entries show where that share begins. */
const SAMPLE = 1000;

/** What `npm run fit` writes to prefilter-weights.json: the log odds of the ranker's score are `start` plus the trees. */
export interface PrefilterWeights {
  readonly features: readonly string[];
  readonly start: number;
  readonly trees: readonly (readonly number[])[];
}

/** Scores a whole lexicon quickly. Judging is slow, so an entry whose quick features foretell a low score keeps that. */
export class Prefilter {
  private readonly inputs = new Float32Array(quickFeatureNames.length);
  private readonly trees = new Trees(fitted.trees);
  private leastJudged?: number;

  /** The first `ownCount` examples are the lexicon's own. */
  constructor(
    private readonly ranker: Ranker,
    private readonly ownCount: number,
  ) {}

  score(example: number): number {
    return this.passOver(example) ?? assessPair(this.ranker, this.ranker.encodedAt(example, this.ownCount)).score;
  }

  /** A low score, or `undefined` for an entry that must be judged. */
  passOver(example: number): number | undefined {
    const models = this.ranker.heldOutModels;
    // The quick features know nothing of two different names, or of other sources.
    if (this.ownCount <= SMALL || models.ofNames || models.hasOutsideEvidence) return undefined;
    const score = this.foretold(example);
    return score < (this.leastJudged ??= this.findLeastJudged()) ? score : undefined;
  }

  private findLeastJudged(): number {
    const folds = this.ranker.heldOutModels.joint.corpus.folds.subarray(0, this.ownCount);
    const scores: number[] = [];
    for (let example = 0; example < folds.length; example++)
      if (isSampled(folds, example, SAMPLE)) scores.push(this.foretold(example));
    return Math.min(JUDGED.score, scores.sort((a, b) => b - a).at(Math.floor(JUDGED.share * scores.length)) ?? 0);
  }

  private foretold(example: number): number {
    const { ranker } = this;
    const { corpus } = ranker.heldOutModels.joint;
    if (!isAligned(corpus, example)) return 1;
    const inputs = quickInputs(
      ranker.heldOutModels,
      ranker.encodedAt(example, this.ownCount),
      sequenceAt(corpus.links, example),
      this.inputs,
    );
    return logistic(fitted.start + this.trees.sum(inputs));
  }
}
