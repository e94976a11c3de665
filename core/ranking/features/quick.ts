import type { Rival, Scan } from "../models/joint-model";
import { HeldOutModels } from "../models/held-out-models";
import type { EncodedEntry } from "../encoded-entry";
import { FamilyEvidence } from "../family-evidence";
import type { Features } from "./context";
import { editsBetween } from "../models/edit-counts";
import { EventKind } from "../models/events";
import { linkCounts } from "../models/sequences";
import { standingOf, type Standing } from "../relatives";

/** Rivals with lesser odds are not looked for. */
const LEAST_ODDS = 30;

/** What can be known of an entry without searching for repairs. All of it leaves out the entry's family. */
interface QuickContext {
  readonly models: HeldOutModels;
  readonly entry: EncodedEntry;
  readonly withoutFamily: FamilyEvidence;
  readonly scan: Scan;
  /** Of the letter whose link is least probable, and of the rival with the best odds. */
  readonly worst: number;
  readonly rival?: Rival;
  readonly standing: Standing;
}

/** The prefilter's inputs. */
const quickFeatures: Features<QuickContext> = {
  irregularity: ({ models }) => Math.log(models.editCounts.irregularity + 0.02),
  letterCount: ({ entry }) => entry.letters.length,
  phonesPerLetter: ({ entry }) => entry.phones.length / entry.letters.length,
  forwardPerLetter: ({ scan, entry }) => scan.reading.forward / (entry.letters.length + 1),
  worstLink: ({ scan, worst }) => Math.log(scan.forwardProbs[worst] * scan.backwardProbs[worst]),
  worstForward: ({ scan }) => Math.log(Math.min(...scan.forwardProbs)),
  worstBackward: ({ scan }) => Math.log(Math.min(...scan.backwardProbs)),
  worstPair({ scan: { forwardProbs: ahead, backwardProbs: behind } }) {
    let least = 1;
    for (let i = 1; i < ahead.length; i++) least = Math.min(least, ahead[i - 1] * behind[i - 1] * ahead[i] * behind[i]);
    return Math.log(least);
  },
  worstFromEnd: ({ worst, entry }) => entry.letters.length - worst,
  rivalOdds: ({ rival }) => rival && Math.log(rival.odds),
  rivalCount: ({ scan }) => scan.rivals.filter(({ odds }) => odds > LEAST_ODDS).length,
  rivalEditRate({ rival, scan, models }) {
    const { chunks } = models.joint.alphabet;
    const edits = rival ? editsBetween(chunks[rival.link], chunks[scan.reading.links[rival.position]] ?? []) : [];
    return Math.log(edits.reduce((least, edit) => Math.min(least, models.editCounts.rate(...edit)), 1));
  },
  rivalWidth: ({ rival, scan, models: { joint } }) =>
    rival &&
    joint.alphabet.chunks[rival.link].length - (joint.alphabet.chunks[scan.reading.links[rival.position]]?.length ?? 0),
  worstLinkCount: ({ withoutFamily, scan, worst }) =>
    Math.log1p(withoutFamily.count(EventKind.link, scan.reading.links[worst])),
  worstLinkInContext: ({ withoutFamily, scan, worst, entry }) =>
    Math.log1p(linkCounts(withoutFamily.count, entry.letters, worst, scan.reading.links[worst])[1]),
  rarestPhone: ({ withoutFamily }) => withoutFamily.rarities.phone,
  rarestPair: ({ withoutFamily }) => withoutFamily.rarities.pair.logRatio,
  rarestTriple: ({ withoutFamily }) => withoutFamily.rarities.triple.logRatio,
  stressOdds: ({ withoutFamily }) => withoutFamily.stressOdds ?? -1,
  oddSpelling: ({ models, entry }) =>
    models.usualSpelling - models.spellings.logProb(entry.letters) / (entry.letters.length + 1),
  caseRarity: ({ models, entry }) => -Math.log(models.caseShares[entry.letterCase]),
  hasVariant: ({ entry }) => entry.variants.length > 0,
  echoes: ({ entry }) => entry.echoesAbove || entry.echoesBelow,
  familySize: ({ models, withoutFamily }) => models.familyJoint.membersOf(withoutFamily.family).length,
  isolation: ({ standing }) => standing.isolation,
  closestFor: ({ standing }) => standing.closestFor,
  closestAgainst: ({ standing }) => standing.closestAgainst,
  unnested: ({ standing }) => standing.unnested,
};

export const quickFeatureNames = Object.keys(quickFeatures);
const all = Object.values(quickFeatures);

export function quickInputs(
  models: HeldOutModels,
  entry: EncodedEntry,
  links: readonly number[],
  inputs = new Float32Array(all.length),
): Float32Array {
  const { letters, phones } = entry;
  const withoutFamily = new FamilyEvidence(models, { letters, phones, links });
  const scan = models.familyJoint.scan(withoutFamily.family, letters, phones, links, LEAST_ODDS);
  const { forwardProbs: ahead, backwardProbs: behind } = scan;
  let worst = 0;
  for (let i = 1; i < letters.length; i++) if (ahead[i] * behind[i] < ahead[worst] * behind[worst]) worst = i;
  const context = {
    models,
    entry,
    withoutFamily,
    scan,
    worst,
    rival: scan.rivals.at(0),
    standing: standingOf(models, entry),
  };
  for (let i = 0; i < all.length; i++) inputs[i] = +(all[i](context) ?? 0);
  return inputs;
}
