import { sameSequence, sequenceAt } from "../support/packed";
import { MOST_VARIANTS, type Alignment, type EncodedEntry, type Repair } from "./encoded-entry";
import { featureRows } from "./features";
import { entryContext } from "./features/context";
import type { HeldOutModels } from "./models/held-out-models";
import { Relatives } from "./relatives";
import { RepairSearch, type Repairs } from "./repairs";
import { Scorer } from "./scorer";
import weights from "./weights.json";

/** An entry is plain, and not examined further, if no letter has a rival link with better odds than this… */
const PLAIN_ODDS = 0.3;
/** …and no step of it is less probable than this. */
const PLAIN_PROB = 1e-4;
/** An entry that will not align is far outside the rest, but nothing says what is wrong with it. */
const UNALIGNED_SCORE = 0.9;

export interface Evidence extends Repairs {
  readonly family: Relatives;
  /** The features of each candidate. */
  readonly rows: Float32Array;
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
}

/** A repair that has less than this share of the likeliest one's chance is not offered. */
const LEAST_SHARE = 0.05;

/** Asks of one entry at a time which is likelier: that it is irregular, or that it is a slip from something regular. */
export class Ranker {
  private readonly scorer = new Scorer(weights);

  constructor(readonly heldOutModels: HeldOutModels) {}

  /** The first `ownCount` examples are the lexicon's own; the one after them is no neighbour of theirs. */
  encodedAt(example: number, ownCount: number): EncodedEntry {
    const { spellings, pronunciations, folds } = this.heldOutModels.joint.corpus;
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
      variants,
      echoesAbove: echoes(example - 1),
      echoesBelow: echoes(example + 1),
    };
  }

  assess(encoded: EncodedEntry): Assessment {
    const alignment = this.heldOutModels.joint.align(encoded.letters, encoded.phones);
    if (!alignment) return { score: UNALIGNED_SCORE, repairs: [] };
    const evidence = this.examine(encoded, alignment);
    if (!evidence) return { score: 0, alignment, repairs: [] };
    const { score, shares } = this.scorer.weigh(evidence.rows);
    const order = [...shares.keys()].sort((a, b) => shares[b] - shares[a]);
    const repairs = order.filter((i) => shares[i] >= LEAST_SHARE * shares[order[0]]).map((i) => evidence.candidates[i]);
    return { score, alignment, evidence, repairs };
  }

  private examine(encoded: EncodedEntry, alignment: Alignment): Evidence | undefined {
    const { heldOutModels } = this;
    const { joint } = heldOutModels;
    return joint.heldOut.withoutInJoint(encoded.fold, () => {
      const scan = joint.scan(encoded.letters, encoded.phones, alignment.links);
      const isPlain = (scan.rivals.at(0)?.odds ?? 0) < PLAIN_ODDS && Math.min(...scan.forwardProbs) > PLAIN_PROB;
      if (isPlain && !encoded.echoesAbove) return undefined;
      return joint.heldOut.without(encoded.fold, () => {
        const family = new Relatives(heldOutModels, encoded);
        const repairs = new RepairSearch(heldOutModels, scan, alignment).run(family);
        if (repairs.candidates.length === 0) return undefined;
        return { ...repairs, family, rows: featureRows(entryContext(heldOutModels, encoded, scan, repairs, family)) };
      });
    });
  }
}
