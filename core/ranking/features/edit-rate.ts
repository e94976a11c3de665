import type { Sound } from "../../phones/phone-set";
import { NOTHING } from "../models/edit-counts";
import type { Features, RepairContext } from "./context";

const [EXPECTED, WRITTEN] = [0, 1] as const;
type Side = typeof EXPECTED | typeof WRITTEN;

/** How usual the repair's rarest edit is in this lexicon. A respelling has none. */
export const editRateFeatures: Features<RepairContext> = {
  editRate,
  editCount: ({ rarestEdit, of }) => rarestEdit && Math.log(of.models.editCounts.count(...rarestEdit) + 0.5),
  reverseCount: ({ rarestEdit, of }) =>
    rarestEdit && Math.log(of.models.editCounts.count(rarestEdit[WRITTEN], rarestEdit[EXPECTED]) + 0.5),
  writtenShare: (context) => logShare(context, WRITTEN),
  expectedShare: (context) => logShare(context, EXPECTED),
  phoneticDistance: ({ rarestEdit: [expected, written] = [NOTHING, NOTHING], of }) =>
    of.models.distance(expected, written),
  writtenVowel: (context) => vowelSign(soundOf(context, WRITTEN)),
  expectedVowel: (context) => vowelSign(soundOf(context, EXPECTED)),
  stressed,
};

export function editRate({ rarestEdit, of }: RepairContext): number {
  return rarestEdit ? Math.log(of.models.editCounts.rate(...rarestEdit)) : -6;
}

export function stressed(context: RepairContext): boolean {
  return (soundOf(context, EXPECTED)?.stress ?? soundOf(context, WRITTEN)?.stress) === 1;
}

function soundOf({ rarestEdit, of }: RepairContext, side: Side): Sound | undefined {
  return rarestEdit && of.models.joint.corpus.sounds[rarestEdit[side]];
}

function logShare({ rarestEdit, of }: RepairContext, side: Side): number {
  return !rarestEdit || rarestEdit[side] === NOTHING ? -3 : Math.log(of.models.editCounts.share(rarestEdit[side]));
}

function vowelSign(sound: Sound | undefined): number | undefined {
  return sound?.vowel === undefined ? undefined : sound.vowel ? 1 : -1;
}
