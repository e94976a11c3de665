import { difference, editDistance, type Difference } from "../../support/difference";
import type { EncodedEntry, Reading } from "../encoded-entry";
import type { FamilyEvidence } from "../family-evidence";
import { editsBetween } from "../models/edit-counts";
import type { HeldOutModels } from "../models/held-out-models";
import type { Scan } from "../models/joint-model";
import { rhythmOf } from "../models/marginals";
import { raritiesOf, type Rarities } from "../models/sequences";
import type { Relatives, Vote } from "../relatives";
import type { Repairs } from "../repairs";

type Likelihoods = Record<"spelling" | "pronunciation" | "phonePairs" | "rhythm" | "trigram" | "unigram", number>;

/**
 * Named functions, none of which depends on the language or the phone set. Logarithms are natural. A feature that a
 * lexicon cannot show, such as stress where none is marked, gives `undefined`.
 */
export type Features<Context> = Readonly<Record<string, (context: Context) => number | boolean | undefined>>;

/** What the features of an entry share, worked out once. */
export interface EntryContext {
  readonly models: HeldOutModels;
  readonly entry: EncodedEntry;
  readonly scan: Scan;
  readonly repairs: Repairs;
  readonly family: Relatives;
  readonly withoutFamily: FamilyEvidence;
  /** The entry under its likeliest alignment. */
  readonly written: Reading;
  readonly likelihoods: Likelihoods;
  /** The other spellings that have the entry's phones. */
  readonly homophones: readonly (readonly number[])[];
  /** Those of the word's other pronunciations that are evidence about this one. */
  readonly variants: EncodedEntry["variants"];
}

/** The same for the features of one repair. */
export interface RepairContext {
  readonly of: EntryContext;
  readonly repair: Reading;
  readonly likelihoods: Likelihoods;
  readonly respells: boolean;
  /** The letters, or else the phones, before and after the repair, and where the two differ. */
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly place: Difference;
  /** The change of a phone that this lexicon makes least often, as (expected, written). */
  readonly rarestEdit?: readonly [number, number];
  readonly votes: readonly Vote[];
  readonly rarities: Rarities;
  /** The first letter to which it gives another sound; -1 for a respelling. */
  readonly disputed: number;
}

export function entryContext(
  models: HeldOutModels,
  entry: EncodedEntry,
  scan: Scan,
  repairs: Repairs,
  family: Relatives,
  withoutFamily: FamilyEvidence,
): EntryContext {
  const { written } = repairs;
  const likelihoods = likelihoodsOf(models, written, models.spellings.logProb(entry.letters));
  const homophones = models.spellingsOf(entry.phones);
  return {
    models,
    entry,
    scan,
    repairs,
    family,
    withoutFamily,
    written,
    likelihoods,
    homophones,
    variants: entry.variants,
  };
}

export function repairContext(context: EntryContext, repair: Reading): RepairContext {
  const { models, written, family, withoutFamily } = context;
  const respells = repair.letters !== written.letters;
  const spelling = respells ? models.spellings.logProb(repair.letters) : context.likelihoods.spelling;
  const [before, after] = respells ? [written.letters, repair.letters] : [written.phones, repair.phones];
  const edits = editsBetween(repair.phones, written.phones);
  return {
    of: sharesFault(context, repair) ? { ...context, variants: [] } : context,
    repair,
    likelihoods: likelihoodsOf(models, repair, spelling),
    respells,
    before,
    after,
    place: difference(before, after),
    rarestEdit: edits.sort((a, b) => models.editCounts.rate(...a) - models.editCounts.rate(...b)).at(0),
    votes: family.votesOn(repair),
    rarities: respells ? withoutFamily.rarities : raritiesOf(models.joint.corpus, withoutFamily.count, repair.phones),
    disputed: respells ? -1 : written.links.findIndex((link, at) => link !== repair.links[at]),
  };
}

/** What stands outside a choice is written once, so the variants that share it are no evidence for it. */
function sharesFault({ models, entry: { phones, variants } }: EntryContext, repair: Reading): boolean {
  if (!models.joint.corpus.hasChoices || variants.length === 0) return false;
  const change = editDistance(phones, repair.phones);
  return variants.every((variant) => editDistance(variant, repair.phones) === editDistance(variant, phones) + change);
}

function likelihoodsOf(models: HeldOutModels, { phones, links }: Reading, spelling: number): Likelihoods {
  const { joint, pronunciations, rhythms, beats } = models;
  const { forward } = joint.predictor;
  return {
    spelling,
    pronunciation: pronunciations.logProb(phones),
    phonePairs: pronunciations.logProb(phones, 2),
    rhythm: rhythms.logProb(rhythmOf(phones, beats)),
    trigram: forward.logProb(links, 3),
    unigram: forward.logProb(links, 1),
  };
}

/** Keeps the sign and the order of a value, and compresses large ones. */
export function squash(value: number): number {
  return Math.asinh(value / 3);
}

export function most<T>(items: readonly T[], measure: (item: T) => number, least = 0): number {
  for (const item of items) least = Math.max(least, measure(item));
  return least;
}
