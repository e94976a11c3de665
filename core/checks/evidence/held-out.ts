import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { FOLD_COUNT } from "../../evaluate/folds";
import type { JointNgramPredictor } from "../../learners/joint-ngram";
import { groupByKey, sequenceAt, type Packed } from "../../support/packed";

export const NO_FOLD = -1;

/** Cross-validation by subtraction: the model without a fold is the whole model less that fold's counts. */
export class HeldOutModel {
  /** The examples of each fold. */
  readonly folds: Packed;
  private fold = NO_FOLD;

  constructor(
    private readonly corpus: AlignedCorpus,
    private readonly model: JointNgramPredictor,
  ) {
    this.folds = groupByKey(corpus.folds, FOLD_COUNT);
  }

  /** The result is good until the next call. */
  without(fold: number): JointNgramPredictor {
    if (fold !== this.fold) {
      this.recountFold(1);
      this.fold = fold;
      this.recountFold(-1);
    }
    return this.model;
  }

  private recountFold(change: 1 | -1): void {
    if (this.fold === NO_FOLD) return;
    for (const example of sequenceAt(this.folds, this.fold)) {
      if (isAligned(this.corpus, example)) this.model.recount(sequenceAt(this.corpus.links, example), change);
    }
  }
}
