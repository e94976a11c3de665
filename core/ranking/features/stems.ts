import type { Reading } from "../encoded-entry";
import { EventKind } from "../models/events";
import { linkCounts } from "../models/sequences";
import { stressPatternOf } from "../models/stress-position";
import { squash, type EntryContext, type Features, type RepairContext } from "./context";

/** Of the entry, with its family left out and one vote for each other family. */
export const stemEntryFeatures: Features<EntryContext> = {
  familySize: ({ models, withoutFamily }) => Math.log(models.familyJoint.membersOf(withoutFamily.family).length || 1),
  familyOutMargin: ({ withoutFamily }) => squash(withoutFamily.comparison.margin),
  familyOutSurprise: ({ models, withoutFamily, written }) =>
    squash(models.familyJoint.surprise(withoutFamily.family, written.links)),
  familyOutPerLetter: ({ withoutFamily, entry }) => withoutFamily.comparison.logProb / (entry.letters.length + 1),
  rarestPhone: ({ withoutFamily }) => Math.min(6, withoutFamily.rarities.phone),
  rarestPair: ({ withoutFamily }) => withoutFamily.rarities.pair.logRatio,
  rarestTriple: ({ withoutFamily }) => withoutFamily.rarities.triple.logRatio,
  rarestLink: ({ withoutFamily, written: { links } }) =>
    Math.log1p(Math.min(...links.map((link) => withoutFamily.count(EventKind.link, link)))),
  stressOdds: ({ withoutFamily }) => withoutFamily.stressOdds,
  stressByEnding: ({ withoutFamily: { stress } }) => stress && -Math.log(stress.byEnding[stress.stressed]),
  extraStresses: ({ models, entry }) =>
    entry.phones.filter((phone) => models.joint.corpus.sounds[phone].stress === 1).length > 1,
};

/** What a repair gains by the same measures. A respelling has another family, and none of these. */
export const stemRepairFeatures: Features<RepairContext> = {
  familyOutGain({ repair, respells, of: { models, withoutFamily } }) {
    const { family, comparison } = withoutFamily;
    const logProb = respells
      ? undefined
      : models.familyJoint.logProb(family, repair.letters, repair.phones, repair.links);
    return logProb === undefined ? undefined : squash(logProb - comparison.logProb);
  },
  phoneGain: ({ rarities, of }) => Math.min(6, rarities.phone) - Math.min(6, of.withoutFamily.rarities.phone),
  pairGain: ({ rarities, of }) => rarities.pair.logRatio - of.withoutFamily.rarities.pair.logRatio,
  tripleGain: ({ rarities, of }) => rarities.triple.logRatio - of.withoutFamily.rarities.triple.logRatio,
  stressGain,
  writtenLinkCount: (context) => disputedCount(context, context.of.written, 0),
  writtenLinkInContext: (context) => disputedCount(context, context.of.written, 1),
  expectedLinkInContext: (context) => disputedCount(context, context.repair, 1),
};

/** In nats, of the repair's place of the primary stress over the entry's. */
function stressGain({ repair, of }: Pick<RepairContext, "repair" | "of">): number | undefined {
  const { stress } = of.withoutFamily;
  const moved = stress && stressPatternOf(of.models.joint.corpus, repair.phones);
  if (!moved || moved.vowels.length !== stress.vowels.length) return undefined;
  return Math.log(stress.byBoth[moved.stressed] / stress.byBoth[stress.stressed]);
}

function disputedCount({ disputed, of }: RepairContext, { letters, links }: Reading, which: 0 | 1): number | undefined {
  return disputed < 0
    ? undefined
    : Math.log1p(linkCounts(of.withoutFamily.count, letters, disputed, links[disputed])[which]);
}
