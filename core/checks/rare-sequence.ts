import type { FamilyEvidence } from "../ranking/family-evidence";
import { EventKind } from "../ranking/models/events";
import { difference, type Difference } from "../support/difference";
import { describeSlip, remedies, slipOfPhones, type Doubt, type LearnedCheck } from "./learned-check";

/** In nats: a run is all but forbidden if it is absent where some twenty families would be expected to have it. */
const FORBIDDEN = -3.7;

export const rareSequence: LearnedCheck = {
  name: "rare-sequence",
  severity: "warning",
  summary: "A phone, or a run of phones, that the rest of the lexicon all but forbids.",
  explain(doubt) {
    const { models, entry, encoded, assessment } = doubt;
    const [repair, evidence] = [slipOfPhones(doubt)?.repair, assessment.evidence?.withoutFamily];
    const what = repair && evidence && forbiddenPart(doubt, evidence, difference(encoded.phones, repair.phones));
    if (!what) return undefined;
    const expected = models.formatter.pronunciation(repair.phones, entry.symbols);
    return {
      ...remedies(doubt),
      message: `${describeSlip(doubt, repair)} Hardly any other word has ${what}. Expected ${expected}.`,
    };
  },
};

/** In words, if the repair touches it. */
function forbiddenPart(
  { models, encoded: { phones } }: Doubt,
  { rarities, count }: FamilyEvidence,
  place: Difference,
): string | undefined {
  const { formatter, joint } = models;
  const lone = phones
    .slice(place.start, place.end)
    .find((phone) => count(EventKind.phone, joint.corpus.bases[phone]) === 0);
  if (lone !== undefined) return formatter.phones([lone]);
  const run = [rarities.pair, rarities.triple].find(
    ({ start, end, count, logRatio }) => count === 0 && logRatio < FORBIDDEN && start < place.end && place.start < end,
  );
  if (!run) return undefined;
  const edge = run.start < 0 ? " at its start" : run.end > phones.length ? " at its end" : "";
  return formatter.phones(phones.slice(Math.max(0, run.start), run.end)) + edge;
}
