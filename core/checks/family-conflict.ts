import type { Reading } from "../ranking/encoded-entry";
import type { Relative } from "../ranking/models/families";
import { FIRM_SHARE, isolation, type Vote } from "../ranking/relatives";
import { editDistance } from "../support/difference";
import { sequenceAt } from "../support/packed";
import { listed } from "../support/wording";
import { describeSlip, remedies, slipOfPhones, takenBy, type Doubt, type LearnedCheck } from "./learned-check";

/** Below this, the relatives are too few, too distant or too divided to name the finding. */
const LEAST_ISOLATION = 2.5;
const MOST_CITED = 3;

export const familyConflict: LearnedCheck = {
  name: "family-conflict",
  severity: "warning",
  summary: "A word that is transcribed in one way, and its stem, inflections or compounds in another.",
  explain(doubt) {
    const { models, assessment, encoded } = doubt;
    const repair = slipOfPhones(doubt)?.repair;
    const votes = (repair && assessment.evidence?.family.votesOn(repair)) ?? [];
    const isPart = ({ nesting, relative }: Vote): boolean =>
      nesting > 0 && relative.shared >= Math.max(5, encoded.letters.length / 2);
    const isSibling = ({ share, relative }: Vote): boolean => share > FIRM_SHARE && !relative.fromEnd;
    if (!repair || (isolation(votes) < LEAST_ISOLATION && !votes.some(isPart))) return undefined;

    const cited = votes
      .filter((vote) => isSibling(vote) || isPart(vote))
      .sort((a, b) => closeness(doubt, b) - closeness(doubt, a))
      .slice(0, MOST_CITED)
      .map(({ relative }) => likestVariant(doubt, relative, repair));
    if (cited.length === 0) return undefined;
    const { lexicon, snapshot, formatter } = models;
    const said = (example: number): string => lexicon.reader.join(snapshot.entries[example].symbols);
    const names = cited.map((example, i) => models.headwordAt(example) + (i === 0 ? ` (${said(example)})` : ""));
    const expected = `Expected ${formatter.pronunciation(repair.phones, doubt.entry.symbols)}, to agree with ${listed(names)}`;
    return {
      ...remedies(doubt),
      message: `${describeSlip(doubt, repair)} ${expected}${takenBy(doubt)}.`,
      related: cited.flatMap((example) => {
        const entry = models.entryAt(example);
        return entry ? { entry, message: `${entry.headword} is ${said(example)}` } : [];
      }),
    };
  },
};

/** Highest for the stem and the inflections: words that begin alike, differ in few letters, and by common affixes. */
function closeness({ models, heldOutModels, encoded }: Doubt, { relative }: Vote): number {
  const { length } = sequenceAt(models.joint.corpus.spellings, relative.examples[0]);
  const unshared = length + encoded.letters.length - 2 * relative.shared;
  const isStem = length === relative.shared;
  const commonness = Math.log1p(heldOutModels.families.pairCount(relative));
  return commonness - unshared + 2 * +isStem + +relative.nested - 3 * +relative.fromEnd;
}

/** Of the relative's pronunciations, the one that bears the repair out. */
function likestVariant({ models }: Doubt, { examples }: Relative, { phones }: Reading): number {
  const distance = (example: number): number =>
    editDistance(sequenceAt(models.joint.corpus.pronunciations, example), phones);
  return examples.reduce((best, example) => (distance(example) < distance(best) ? example : best));
}
