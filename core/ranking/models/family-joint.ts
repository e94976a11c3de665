import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { JointNgramModel } from "../../learners/joint-ngram";
import { type LowerOrder, lowerOrder, type NgramCounts, countNgrams } from "../../learners/joint-ngram/count";
import type { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { sameSequence, sequenceCount } from "../../support/packed";
import { logProbOf } from "../encoded-entry";
import { JointModel, type Scan } from "./joint-model";

const BEAM = { width: 4, leastShare: 0.02 };
/** A family's forms agree over whole stems, and without them longer contexts add little. */
const ORDER = 5;

/** A pronunciation against the one that a model finds likeliest. */
export interface Comparison {
  readonly best: readonly number[];
  /** In nats, by which `best` is likelier; 0 if it is no likelier. */
  readonly margin: number;
  /** Of the given pronunciation. */
  readonly logProb: number;
}

export type FamilyNgrams = Readonly<Record<keyof JointNgramModel, LowerOrder>>;

export function countShortLinks(corpus: AlignedCorpus): JointNgramModel {
  const count = (reversed: boolean): NgramCounts =>
    countNgrams(corpus.links, sequenceCount(corpus.linkPhones), ORDER, reversed);
  return { forward: count(false), backward: count(true) };
}

/** For a lexicon whose longer n-grams are counted already. `shortNgrams` makes a whole model of the two. */
export function shortenLinks({ forward, backward }: JointNgramModel): FamilyNgrams {
  return { forward: lowerOrder(forward, ORDER), backward: lowerOrder(backward, ORDER) };
}

export function shortNgrams({ forward, backward }: JointNgramModel, own: FamilyNgrams): JointNgramModel {
  return { forward: { ...forward, ...own.forward }, backward: { ...backward, ...own.backward } };
}

/** Joint n-grams that answer each question without the word's whole family, so that its forms cannot vouch for each other. */
export class FamilyJoint {
  private readonly joint: JointModel;

  /** `families` has the key of each example's stem. */
  constructor(corpus: AlignedCorpus, families: Int32Array, ngrams: JointNgramModel) {
    this.joint = new JointModel({ ...corpus, folds: families }, ngrams);
  }

  get models(): readonly NgramModel[] {
    return [this.joint.predictor.forward, this.joint.predictor.backward];
  }

  membersOf(family: number): number[] {
    return this.joint.heldOut.examplesOf(family);
  }

  setRetired(example: number, retired: boolean): void {
    this.joint.heldOut.setRetired(example, retired);
  }

  /** In nats, of the least probable two adjacent links, both directions added. */
  surprise(family: number, links: readonly number[]): number {
    const { forward, backward } = this.without(family).predictor;
    const [ahead, behind] = [forward.trace(links).probs, backward.trace(links).probs];
    let least = 1;
    for (let i = 0; i < links.length; i++) least = Math.min(least, ahead[i] * behind[i] * ahead[i + 1] * behind[i + 1]);
    return -Math.log(least);
  }

  scan(
    family: number,
    letters: readonly number[],
    phones: readonly number[],
    links: readonly number[],
    leastOdds?: number,
  ): Scan {
    return this.without(family).scan(letters, phones, links, leastOdds);
  }

  /** `undefined` for a pair that will not align. */
  logProb(
    family: number,
    letters: readonly number[],
    phones: readonly number[],
    known?: readonly number[],
  ): number | undefined {
    const joint = this.without(family);
    const links = known ?? joint.align(letters, phones)?.links;
    return links && logProbOf(joint.read(letters, phones, links));
  }

  compare(
    family: number,
    letters: readonly number[],
    phones: readonly number[],
    known?: readonly number[],
  ): Comparison | undefined {
    let logProb = this.logProb(family, letters, phones, known);
    if (logProb === undefined) return undefined;
    const { predictor, alphabet } = this.joint;
    let [best, most] = [phones, -Infinity];
    for (const path of predictor.searches[0].search(letters, BEAM.width, BEAM.leastShare).slice(0, 3)) {
      const said = alphabet.phonesOfLinks(path.links);
      const both = (path.logProb + predictor.backward.logProb(path.links)) / 2;
      if (sameSequence(said, phones)) logProb = Math.max(logProb, both);
      else if (both > most && said.length > 0) [best, most] = [said, both];
    }
    return most > logProb ? { best, margin: most - logProb, logProb } : { best: phones, margin: 0, logProb };
  }

  /** Every question names its family, and the next is usually of the same one, so it stays out in between. */
  private without(family: number): JointModel {
    this.joint.heldOut.keepOut(family);
    return this.joint;
  }
}
