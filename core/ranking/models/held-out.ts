import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { LOT_COUNT, lotOf } from "../../align/folds";
import type { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { groupByKey, sequenceAt, type Packed, mapInts } from "../../support/packed";

const NO_FOLD = -1;

/** Takes an example out of a model's counts (-1), or puts it back (1). */
export type Recount = (example: number, change: 1 | -1) => void;

/** Models that leave out the same fold. */
interface Group {
  readonly recounts: Recount[];
  fold: number;
}

/** Cross-validation by subtraction: a model without a fold is the whole model less that fold's counts. */
export class HeldOut {
  /** The examples of each lot of folds. */
  private readonly lots: Packed;
  private readonly joint: Group = { recounts: [], fold: NO_FOLD };
  private readonly others: Group = { recounts: [], fold: NO_FOLD };
  private readonly retired = new Set<number>();

  constructor(private readonly corpus: AlignedCorpus) {
    this.lots = groupByKey(mapInts(corpus.folds, lotOf), LOT_COUNT);
  }

  include(recount: Recount, group = this.others): void {
    group.recounts.push(recount);
    for (const example of [...this.retired, ...this.membersOf(group.fold)]) recount(example, -1);
  }

  /** For a model that has counted the links of every aligned example. */
  includeJoint(model: NgramModel): void {
    this.include((example, change) => {
      if (isAligned(this.corpus, example)) model.recount(sequenceAt(this.corpus.links, example), change);
    }, this.joint);
  }

  /** While `work` runs, none of the included models has seen this fold. Calls may nest. */
  without<Result>(fold: number, work: () => Result): Result {
    return this.during(this.joint, fold, () => this.during(this.others, fold, work));
  }

  /** Quicker than `without`, for work that asks the joint n-grams alone. */
  withoutInJoint<Result>(fold: number, work: () => Result): Result {
    return this.during(this.joint, fold, work);
  }

  /** Only for an owner that calls it before every question, since the fold stays out until the next call. */
  keepOut(fold: number): void {
    this.move(this.joint, fold);
  }

  /** For an example that the user has since changed or deleted, or has brought back. */
  setRetired(example: number, retired: boolean): void {
    if (retired === this.retired.has(example)) return;
    for (const { recounts, fold } of [this.joint, this.others]) {
      if (this.corpus.folds[example] !== fold) for (const recount of recounts) recount(example, retired ? -1 : 1);
    }
    if (retired) this.retired.add(example);
    else this.retired.delete(example);
  }

  /** Whether the example counts as evidence now. */
  sees(example: number): boolean {
    return this.corpus.folds[example] !== this.joint.fold && (this.retired.size === 0 || !this.retired.has(example));
  }

  /** The examples that do not. */
  unseen(): number[] {
    return [...this.retired, ...this.membersOf(this.joint.fold)];
  }

  /** Retired or not. */
  examplesOf(fold: number): number[] {
    const { starts, ids } = this.lots;
    const lot = lotOf(fold);
    const examples: number[] = [];
    for (let i = starts[lot]; i < starts[lot + 1]; i++) if (this.corpus.folds[ids[i]] === fold) examples.push(ids[i]);
    return examples;
  }

  private during<Result>(group: Group, fold: number, work: () => Result): Result {
    const outer = group.fold;
    this.move(group, fold);
    try {
      return work();
    } finally {
      this.move(group, outer);
    }
  }

  private move(group: Group, fold: number): void {
    if (fold === group.fold) return;
    const [back, out] = [this.membersOf(group.fold), this.membersOf(fold)];
    group.fold = fold;
    for (const recount of group.recounts) {
      for (const example of back) recount(example, 1);
      for (const example of out) recount(example, -1);
    }
  }

  private membersOf(fold: number): number[] {
    const examples = this.examplesOf(fold);
    return this.retired.size === 0 ? examples : examples.filter((example) => !this.retired.has(example));
  }
}
