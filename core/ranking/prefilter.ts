import { isAligned } from "../align/aligned-corpus";
import { MOST_LETTERS } from "../align/em";
import { sameSequence, sequenceAt } from "../support/packed";
import { assessPair } from "./mismatch";
import type { Ranker } from "./ranker";
import { FIRM_SHARE } from "./relatives";

/** Up to this size, every entry is judged in full. */
const SMALL = 3000;
/** So too up to this `irregularity`: four entries in five are then plain, which the ranker itself sees quickly. */
const REGULAR = 0.45;
/** Past this size, even a regular lexicon is screened: so many words make a slip stand out, and judging all takes long. */
const LARGE = 100_000;
/** In nats: an entry is scanned past this surprise, and judged if the log odds of a rival link take it past the next. */
const DOUBTFUL = 15;
const SUSPECT = 21;
/** An entry is also judged if its relatives could give it this much `loneliness`. */
const ISOLATED = 2.5;
/** No entry that is passed over scores more. */
const MOST_PASSED = 0.01;

/** Scores a whole lexicon quickly. Judging is slow, so cheap tests first pass over the entries that are plainly right. */
export class Prefilter {
  private readonly probs = new Float64Array(MOST_LETTERS + 1);
  /** Of the forward and the backward model. */
  private leftOut?: readonly Float32Array[];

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
    const { joint, ofNames, editCounts } = this.ranker.heldOutModels;
    const { corpus } = joint;
    // Two different names are improbable all along rather than in one place, which these tests would miss.
    if (ofNames || !isAligned(corpus, example)) return undefined;
    if (this.ownCount <= (editCounts.irregularity <= REGULAR ? LARGE : SMALL)) return undefined;
    const letters = sequenceAt(corpus.spellings, example);
    const phones = sequenceAt(corpus.pronunciations, example);
    const links = sequenceAt(corpus.links, example);
    let suspicion = this.surprise(links);
    if (suspicion > SUSPECT || this.isolation(letters, phones) > ISOLATED) return undefined;
    const echoes = example > 0 && sameSequence(phones, sequenceAt(corpus.pronunciations, example - 1));
    if (suspicion > DOUBTFUL || echoes) {
      const { rivals } = joint.heldOut.withoutInJoint(corpus.folds[example], () => joint.scan(letters, phones, links));
      suspicion += Math.log(Math.max(1, rivals.at(0)?.odds ?? 1));
    }
    return suspicion > SUSPECT ? undefined : MOST_PASSED * Math.exp((suspicion - SUSPECT) / 3);
  }

  /** Of the least probable two adjacent links, both directions added. */
  private surprise(links: readonly number[]): number {
    const { predictor } = this.ranker.heldOutModels.joint;
    const { probs } = this;
    this.leftOut ??= [predictor.forward.leftOutProbs(), predictor.backward.leftOutProbs()];
    probs.fill(1, 0, links.length + 1);
    predictor.forward.multiplyAlong(links, this.leftOut[0], probs);
    predictor.backward.multiplyAlong(links, this.leftOut[1], probs);
    let least = 1;
    for (let i = 0; i < links.length; i++) least = Math.min(least, probs[i] * probs[i + 1]);
    return -Math.log(least);
  }

  /** What `loneliness` would be for a repair that had the usual sound beside every relative. */
  private isolation(letters: readonly number[], phones: readonly number[]): number {
    const { families } = this.ranker.heldOutModels;
    let [total, closestFor, closestAgainst] = [0, 0, 0];
    for (const relative of families.relativesOf(letters, families.orders.slice(0, 1))) {
      const pairs = families.pairCount(relative);
      if (pairs === 0) continue;
      const usual = families.usualPairCount(relative);
      if (usual <= FIRM_SHARE * (pairs + 2)) continue;
      const like = families.likePairCount(relative, phones);
      if (like >= usual) closestFor = Math.max(closestFor, relative.shared);
      if (usual - like <= FIRM_SHARE * (pairs + 2)) continue;
      closestAgainst = Math.max(closestAgainst, relative.shared);
      total += Math.max(0, Math.log(((usual + 1) * (relative.shared - 2)) / (Math.max(0, pairs - usual) + 1)));
    }
    return closestAgainst > closestFor ? total : 0;
  }
}
