import { sameSequence, sequenceAt } from "../../support/packed";
import { Kinship } from "./kinship";
import { RepairSearch, type Repairs } from "./repairs";
import { Scales } from "./scales";
import { SignReader, type Signs } from "./signs";
import { MOST_VARIANTS, type Alignment, type Repair, type Subject } from "./subject";
import weights from "./weights.json";
import type { Witnesses } from "./witnesses";

/** An entry is plain, and not examined further, if no letter has a rival link with better odds than this… */
const PLAIN_ODDS = 0.3;
/** …and no step of it is less probable than this. */
const PLAIN_PROB = 1e-4;
/** An entry that will not align is far outside the rest, but nothing says what is wrong with it. */
const UNALIGNED_SCORE = 0.9;

export interface Evidence extends Repairs {
  readonly kinship: Kinship;
  /** For each candidate. */
  readonly signs: readonly (readonly Signs[])[];
}

export interface Verdict {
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
export class Judge {
  private readonly scales = new Scales(weights);

  constructor(readonly witnesses: Witnesses) {}

  /** The first `ownCount` examples are the lexicon's own; the one after them is no neighbour of theirs. */
  subjectAt(example: number, ownCount: number): Subject {
    const { spellings, pronunciations, folds } = this.witnesses.joint.corpus;
    const [letters, phones] = [sequenceAt(spellings, example), sequenceAt(pronunciations, example)];
    const same = this.witnesses.families.examplesOf(letters);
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

  judge(subject: Subject): Verdict {
    const alignment = this.witnesses.joint.align(subject.letters, subject.phones);
    if (!alignment) return { score: UNALIGNED_SCORE, repairs: [] };
    const evidence = this.examine(subject, alignment);
    if (!evidence) return { score: 0, alignment, repairs: [] };
    const { score, shares } = this.scales.weigh(tabulate(evidence));
    const order = [...shares.keys()].sort((a, b) => shares[b] - shares[a]);
    const repairs = order.filter((i) => shares[i] >= LEAST_SHARE * shares[order[0]]).map((i) => evidence.candidates[i]);
    return { score, alignment, evidence, repairs };
  }

  private examine(subject: Subject, alignment: Alignment): Evidence | undefined {
    const { witnesses } = this;
    witnesses.joint.heldOut.holdJoint(subject.fold);
    const scan = witnesses.joint.scan(subject.letters, subject.phones, alignment.links);
    const isPlain = (scan.rivals.at(0)?.odds ?? 0) < PLAIN_ODDS && Math.min(...scan.forwardProbs) > PLAIN_PROB;
    if (isPlain && !subject.echoesAbove) return undefined;
    witnesses.joint.heldOut.hold(subject.fold);
    const kinship = new Kinship(witnesses, subject);
    const repairs = new RepairSearch(witnesses, scan, alignment).run(kinship);
    if (repairs.candidates.length === 0) return undefined;
    return { ...repairs, kinship, signs: new SignReader(witnesses, subject, scan, repairs, kinship).read() };
  }
}

/** The signs as numbers, a row for each candidate. */
export function tabulate({ signs }: Evidence): Float32Array {
  const values: number[] = [];
  for (const groups of signs) for (const group of groups) for (const name in group) values.push(group[name]);
  return new Float32Array(values);
}

export function signNames({ signs }: Evidence): string[] {
  return signs[0].flatMap((group) => Object.keys(group));
}
