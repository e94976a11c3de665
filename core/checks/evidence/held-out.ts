import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { FOLD_COUNT } from "../../evaluate/folds";
import type { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { groupByKey, sequenceAt, type Packed } from "../../support/packed";

export const NO_FOLD = -1;

/** Takes an example out of a model's counts (-1), or puts it back (1). */
export type Recount = (example: number, change: 1 | -1) => void;

/** Cross-validation by subtraction: a model without a fold is the whole model less that fold's counts. */
export class HeldOut {
  /** The examples of each fold. */
  readonly folds: Packed;
  private readonly recounts: Recount[] = [];
  private readonly retired = new Set<number>();
  private fold = NO_FOLD;

  constructor(private readonly corpus: AlignedCorpus) {
    this.folds = groupByKey(corpus.folds, FOLD_COUNT);
  }

  include(recount: Recount): void {
    this.hold(NO_FOLD);
    this.recounts.push(recount);
    for (const example of this.retired) recount(example, -1);
  }

  /** For a model that has counted the links of every aligned example. */
  includeJoint(model: NgramModel): void {
    this.include((example, change) => {
      if (isAligned(this.corpus, example)) model.recount(sequenceAt(this.corpus.links, example), change);
    });
  }

  /** Until the next call, none of the included models has seen this fold. */
  hold(fold: number): void {
    if (fold === this.fold) return;
    this.recountFold(1);
    this.fold = fold;
    this.recountFold(-1);
  }

  /** For an example that the user has since changed or deleted, or has brought back. */
  setRetired(example: number, retired: boolean): void {
    if (retired === this.retired.has(example)) return;
    if (this.corpus.folds[example] !== this.fold)
      for (const recount of this.recounts) recount(example, retired ? -1 : 1);
    if (retired) this.retired.add(example);
    else this.retired.delete(example);
  }

  /** Whether the example may bear witness now. */
  sees(example: number): boolean {
    return this.corpus.folds[example] !== this.fold && (this.retired.size === 0 || !this.retired.has(example));
  }

  private recountFold(change: 1 | -1): void {
    if (this.fold === NO_FOLD) return;
    const examples = sequenceAt(this.folds, this.fold).filter((example) => !this.retired.has(example));
    for (const recount of this.recounts) for (const example of examples) recount(example, change);
  }
}
