import { isAligned } from "../../align/aligned-corpus";
import { MOST_LETTERS } from "../../align/em";
import { sameSequence, sequenceAt } from "../../support/packed";
import { NO_FOLD } from "./held-out";
import type { Judge } from "./judge";
import { FIRM_SHARE } from "./kinship";
import { judgePair } from "./mismatch";

/** Up to this size, every entry is judged in full. */
const SMALL = 3000;
/** So too up to this `irregularity`: four entries in five are then plain, which the judge itself sees quickly. */
const REGULAR = 0.45;
/** Past this size, even a regular lexicon is screened: so many words make a slip stand out, and judging all takes long. */
const LARGE = 100_000;
/** In nats: an entry is scanned past this surprise, and judged if the log odds of a rival link take it past the next. */
const DOUBTFUL = 15;
const SUSPECT = 21;
/** An entry is also judged if its relatives could give it this much `loneliness`. */
const LONELY = 2.5;
/** No entry that is passed over scores more. */
const MOST_PASSED = 0.01;

/** Scores a whole lexicon quickly. Judging is slow, so cheap tests first pass over the entries that are plainly right. */
export class Screen {
  private readonly probs = new Float64Array(MOST_LETTERS + 1);
  /** Of the forward and the backward model. */
  private leftOut?: readonly Float32Array[];

  /** The first `ownCount` examples are the lexicon's own. */
  constructor(
    private readonly judge: Judge,
    private readonly ownCount: number,
  ) {}

  score(example: number): number {
    return this.passOver(example) ?? judgePair(this.judge, this.judge.subjectAt(example, this.ownCount)).score;
  }

  /** A low score, or `undefined` for an entry that must be judged. */
  passOver(example: number): number | undefined {
    const { joint, ofNames, habits } = this.judge.witnesses;
    const { corpus } = joint;
    // Two different names are improbable all along rather than in one place, which these tests would miss.
    if (ofNames || !isAligned(corpus, example)) return undefined;
    if (this.ownCount <= (habits.irregularity <= REGULAR ? LARGE : SMALL)) return undefined;
    const letters = sequenceAt(corpus.spellings, example);
    const phones = sequenceAt(corpus.pronunciations, example);
    const links = sequenceAt(corpus.links, example);
    let suspicion = this.surprise(links);
    if (suspicion > SUSPECT || this.loneliness(letters, phones) > LONELY) return undefined;
    const echoes = example > 0 && sameSequence(phones, sequenceAt(corpus.pronunciations, example - 1));
    if (suspicion > DOUBTFUL || echoes) {
      joint.heldOut.holdJoint(corpus.folds[example]);
      suspicion += Math.log(Math.max(1, joint.scan(letters, phones, links).rivals.at(0)?.odds ?? 1));
    }
    return suspicion > SUSPECT ? undefined : MOST_PASSED * Math.exp((suspicion - SUSPECT) / 3);
  }

  /** Of the least probable two adjacent links, both directions added. */
  private surprise(links: readonly number[]): number {
    const { predictor, heldOut } = this.judge.witnesses.joint;
    const { probs } = this;
    if (!this.leftOut) {
      heldOut.holdJoint(NO_FOLD);
      this.leftOut = [predictor.forward.leftOutProbs(), predictor.backward.leftOutProbs()];
    }
    probs.fill(1, 0, links.length + 1);
    predictor.forward.multiplyAlong(links, this.leftOut[0], probs);
    predictor.backward.multiplyAlong(links, this.leftOut[1], probs);
    let least = 1;
    for (let i = 0; i < links.length; i++) least = Math.min(least, probs[i] * probs[i + 1]);
    return -Math.log(least);
  }

  /** What `loneliness` would be for a repair that had the usual sound beside every relative. */
  private loneliness(letters: readonly number[], phones: readonly number[]): number {
    const { families } = this.judge.witnesses;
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
