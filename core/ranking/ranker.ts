import { sameSequence, sequenceAt } from "../support/packed";
import { logistic } from "../support/probability";
import { MOST_VARIANTS, type Alignment, type EncodedEntry, type Repair } from "./encoded-entry";
import { FamilyEvidence } from "./family-evidence";
import { featureNames, featureRows } from "./features";
import { entryContext } from "./features/context";
import type { OutsideContext } from "./features/outside";
import type { HeldOutModels } from "./models/held-out-models";
import type { Scan } from "./models/joint-model";
import { Relatives, standingOf } from "./relatives";
import { RepairSearch, type Repairs } from "./repairs";
import { Scorer } from "./scorer";
import weights from "./weights.json";

/** An entry is plain, and not examined further, if no letter has a rival link with better odds than this… */
const PLAIN_ODDS = 0.3;
/** …and no step of it is less probable than this. */
const PLAIN_PROB = 1e-4;
/** Those of an entry in which nothing is found to repair: about as for the lowest that are examined. */
export const PLAIN_LOG_ODDS = -8;
/** Another source's pronunciation is weighed as a repair if it prefers that by so many nats. */
export const DISAGREES = 1;
/** An entry that will not align is far outside the rest, but nothing says what is wrong with it. */
const UNALIGNED_SCORE = 0.9;

export interface Evidence extends Repairs {
  readonly family: Relatives;
  /** The features of each candidate. */
  readonly rows: Float32Array;
  readonly withoutFamily: FamilyEvidence;
}

export interface Assessment {
  /** The estimated chance that the entry is wrong. */
  readonly score: number;
  /** Absent if the entry will not align. */
  readonly alignment?: Alignment;
  /** Absent for a plain entry. */
  readonly evidence?: Evidence;
  /** What it should be instead, the likeliest first. */
  readonly repairs: readonly Repair[];
  readonly outside?: OutsideContext;
}

/** A repair that has less than this share of the likeliest one's chance is not offered. */
const LEAST_SHARE = 0.05;

/** Asks of one entry at a time which is likelier: that it is irregular, or that it is a slip from something regular. */
export class Ranker {
  constructor(
    readonly heldOutModels: HeldOutModels,
    private readonly scorer = new Scorer(weights),
  ) {}

  /** The first `ownCount` examples are the lexicon's own; the one after them is no neighbour of theirs. */
  encodedAt(example: number, ownCount: number): EncodedEntry {
    const { spellings, pronunciations, folds, letterCases } = this.heldOutModels.joint.corpus;
    const [letters, phones] = [sequenceAt(spellings, example), sequenceAt(pronunciations, example)];
    const same = this.heldOutModels.families.examplesOf(letters);
    const echoes = (other: number): boolean =>
      other >= 0 &&
      other < ownCount &&
      !same.includes(other) &&
      sameSequence(sequenceAt(pronunciations, other), phones);
    const variants = same
      .filter((other) => other !== example)
      .slice(0, MOST_VARIANTS)
      .map((other) => sequenceAt(pronunciations, other));
    return {
      letters,
      phones,
      fold: folds[example],
      letterCase: letterCases?.[example] ?? 0,
      variants,
      echoesAbove: echoes(example - 1),
      echoesBelow: echoes(example + 1),
    };
  }

  assess(encoded: EncodedEntry): Assessment {
    const { heldOutModels: models, scorer } = this;
    const alignment = models.joint.align(encoded.letters, encoded.phones);
    if (!alignment) return { score: UNALIGNED_SCORE, repairs: [] };
    const withoutFamily = new FamilyEvidence(models, { ...encoded, links: alignment.links });
    const opinions = models.opinions.flatMap((other) => other.on(encoded, withoutFamily.family) ?? []);
    const recurrent = models.recurrentOn(encoded);
    const proposed = opinions.filter(({ margin }) => margin > DISAGREES).map(({ best }) => best);
    if (encoded.former) proposed.push(encoded.former);
    const evidence = this.examine(encoded, alignment, withoutFamily, proposed);
    if (!evidence) {
      const outside = { logOdds: PLAIN_LOG_ODDS, opinions, recurrent, repairs: [] };
      return { score: logistic(scorer.withOutside(outside)), alignment, repairs: [], outside };
    }

    const { rows, candidates, written } = evidence;
    const slips = scorer.slipLogOdds(rows);
    const ofPhones = candidates.filter(({ letters }) => letters === encoded.letters);
    const restoring = candidates.findIndex(
      (each) => ofPhones.includes(each) && sameSequence(each.phones, encoded.former ?? []),
    );
    const feature = (name: string): number => rows[restoring * featureNames.length + featureNames.indexOf(name)];
    const outside: OutsideContext = {
      logOdds: scorer.entryLogOdds(scorer.entryInputs(rows, slips)),
      opinions,
      recurrent,
      written,
      repairs: ofPhones,
      former: restoring < 0 ? undefined : { logOdds: slips[restoring], feature },
    };
    // Another lexicon is independent evidence of which repair is right, and an edit's own is the one to undo it.
    const merits = candidates.map(({ phones }, i) =>
      opinions.reduce((sum, opinion) => sum + Math.max(-10, opinion.gainOf(phones)) / opinions.length, slips[i]),
    );
    const best = Math.max(...merits);
    if (restoring >= 0) merits[restoring] = Infinity;
    const repairs = [...merits.keys()]
      .filter((i) => merits[i] >= best + Math.log(LEAST_SHARE))
      .sort((a, b) => merits[b] - merits[a])
      .map((i) => candidates[i]);
    return { score: logistic(scorer.withOutside(outside)), alignment, evidence, repairs, outside };
  }

  private examine(
    encoded: EncodedEntry,
    alignment: Alignment,
    withoutFamily: FamilyEvidence,
    proposed: readonly (readonly number[])[],
  ): Evidence | undefined {
    const { heldOutModels: models } = this;
    const { joint } = models;
    const { letters, phones, fold } = encoded;
    const isTelling = encoded.echoesAbove || proposed.length > 0 || withoutFamily.isTelling;
    if (
      !isTelling &&
      isPlain(models.familyJoint.scan(withoutFamily.family, letters, phones, alignment.links, PLAIN_ODDS)) &&
      standingOf(models, encoded).isolation === 0
    )
      return undefined;
    return joint.heldOut.without(fold, () => {
      const scan = joint.scan(letters, phones, alignment.links);
      const family = new Relatives(models, encoded);
      const repairs = new RepairSearch(models, scan, alignment).run(family, [
        ...proposed,
        ...withoutFamily.proposals(),
      ]);
      if (repairs.candidates.length === 0) return undefined;
      const rows = featureRows(entryContext(models, encoded, scan, repairs, family, withoutFamily));
      return { ...repairs, family, withoutFamily, rows };
    });
  }
}

function isPlain({ rivals, forwardProbs }: Scan): boolean {
  return (rivals.at(0)?.odds ?? 0) < PLAIN_ODDS && Math.min(...forwardProbs) > PLAIN_PROB;
}
