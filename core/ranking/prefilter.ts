import { isAligned } from "../align/aligned-corpus";
import { sameSequence, sequenceAt } from "../support/packed";
import { FamilyEvidence } from "./family-evidence";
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
const MOST_PASSED = 0.003;

/** Scores a whole lexicon quickly. Judging is slow, so cheap tests first pass over the entries that are plainly right. */
export class Prefilter {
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
    const { joint, familyJoint, ofNames, editCounts } = models;
    const { corpus } = joint;
    // Two different names are improbable all along rather than in one place, which these tests would miss.
    if (ofNames || models.hasOutsideEvidence || !isAligned(corpus, example)) return undefined;
    if (this.ownCount <= (editCounts.irregularity <= REGULAR ? LARGE : SMALL)) return undefined;
    const letters = sequenceAt(corpus.spellings, example);
    const phones = sequenceAt(corpus.pronunciations, example);
    const links = sequenceAt(corpus.links, example);
    const withoutFamily = new FamilyEvidence(models, { letters, phones, links });
    const { family } = withoutFamily;
    let suspicion = familyJoint.surprise(family, links);
    if (suspicion > SUSPECT || withoutFamily.isTelling || this.isolation(letters, phones) > ISOLATED) return undefined;
    const echoes = example > 0 && sameSequence(phones, sequenceAt(corpus.pronunciations, example - 1));
    if (suspicion > DOUBTFUL || echoes)
      suspicion += Math.log(Math.max(1, familyJoint.scan(family, letters, phones, links).rivals.at(0)?.odds ?? 1));
    return suspicion > SUSPECT ? undefined : MOST_PASSED * Math.exp((suspicion - SUSPECT) / 3);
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
