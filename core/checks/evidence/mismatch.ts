import type { Ids } from "../../support/packed";
import { isAbbreviation } from "./abbreviations";
import type { Judge, Verdict } from "./judge";
import type { Subject } from "./subject";
import type { Witnesses } from "./witnesses";

/** Short contexts know how letters sound, and long ones which names exist. Each has an equal say. */
const ORDERS = [2, Infinity];
/** The ratio, in nats, at which a pair is as likely two names as one; and how many more raise the odds by a factor e. */
const EVEN = -1;
const SPREAD = 1.5;
/** Below this, a pair is not called two names, however little else is against it. */
const LEAST_CHANCE = 0.1;

export interface PairVerdict extends Verdict {
  /** The score is the chance that headword and pronunciation are two different names. */
  readonly isMismatch?: true;
}

/**
 * The judge looks for a slip from something regular, and two different names are no such thing. So in a list of names,
 * it is also asked whether the two sides are likelier drawn apart than together.
 */
export function judgePair(judge: Judge, subject: Subject): PairVerdict {
  const verdict = judge.judge(subject);
  const { witnesses } = judge;
  if (!witnesses.ofNames || !verdict.alignment) return verdict;
  const score = 1 / (1 + Math.exp((EVEN - apartOverTogether(witnesses, subject, verdict.alignment.links)) / SPREAD));
  const isMismatch = score > Math.max(LEAST_CHANCE, verdict.score) && !isAbbreviation(witnesses, subject);
  return isMismatch ? { ...verdict, score, isMismatch } : verdict;
}

/** The log of the likelihood ratio. */
function apartOverTogether({ joint, spellings, pronunciations }: Witnesses, subject: Subject, links: Ids): number {
  const { forward, backward } = joint.predictor;
  joint.heldOut.hold(subject.fold);
  const ratios = ORDERS.map((order) => {
    const apart = spellings.logProb(subject.letters, order) + pronunciations.logProb(subject.phones, order);
    return apart - (forward.logProb(links, order) + backward.logProb(links, order)) / 2;
  });
  return ratios.reduce((a, b) => a + b) / ratios.length;
}
