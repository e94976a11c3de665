import type { Ids } from "../support/packed";
import { isAbbreviation } from "./abbreviations";
import type { EncodedEntry } from "./encoded-entry";
import type { HeldOutModels } from "./models/held-out-models";
import type { Assessment, Ranker } from "./ranker";

/** Short contexts know how letters sound, and long ones which names exist. Each has an equal say. */
const ORDERS = [2, Infinity];
/** The ratio, in nats, at which a pair is as likely two names as one; and how many more raise the odds by a factor e. */
const EVEN = -1;
const SPREAD = 1.5;
/** Below this, a pair is not called two names, however little else is against it. */
const LEAST_CHANCE = 0.1;

export interface PairAssessment extends Assessment {
  /** The score is the chance that headword and pronunciation are two different names. */
  readonly isMismatch?: true;
}

/**
 * The judge looks for a slip from something regular, and two different names are no such thing. So in a list of names,
 * it is also asked whether the two sides are likelier drawn apart than together.
 */
export function assessPair(ranker: Ranker, encoded: EncodedEntry): PairAssessment {
  const assessment = ranker.assess(encoded);
  const { heldOutModels } = ranker;
  if (!heldOutModels.ofNames || !assessment.alignment) return assessment;
  const { links } = assessment.alignment;
  return heldOutModels.joint.heldOut.without(encoded.fold, () => {
    const score = 1 / (1 + Math.exp((EVEN - apartOverTogether(heldOutModels, encoded, links)) / SPREAD));
    const isMismatch = score > Math.max(LEAST_CHANCE, assessment.score) && !isAbbreviation(heldOutModels, encoded);
    return isMismatch ? { ...assessment, score, isMismatch } : assessment;
  });
}

/** The log of the likelihood ratio. */
function apartOverTogether(
  { joint, spellings, pronunciations }: HeldOutModels,
  encoded: EncodedEntry,
  links: Ids,
): number {
  const { forward, backward } = joint.predictor;
  const ratios = ORDERS.map((order) => {
    const apart = spellings.logProb(encoded.letters, order) + pronunciations.logProb(encoded.phones, order);
    return apart - (forward.logProb(links, order) + backward.logProb(links, order)) / 2;
  });
  return ratios.reduce((a, b) => a + b) / ratios.length;
}
