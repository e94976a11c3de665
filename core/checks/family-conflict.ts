import { editDistance } from "../support/difference";
import { sequenceAt } from "../support/packed";
import { listed } from "../support/wording";
import type { Relative } from "./evidence/families";
import { FIRM_SHARE, loneliness, type Vote } from "./evidence/kinship";
import type { Reading } from "./evidence/subject";
import { describeSlip, remedies, slipOfPhones, takenBy, type Doubt, type LearnedCheck } from "./learned-check";

/** Below this, the relatives are too few, too distant or too divided to name the finding. */
const LEAST_LONELINESS = 2.5;
const MOST_CITED = 3;

export const familyConflict: LearnedCheck = {
  name: "family-conflict",
  severity: "warning",
  summary: "A word that is transcribed in one way, and its stem, inflections or compounds in another.",
  explain(doubt) {
    const { learned, verdict, subject } = doubt;
    const repair = slipOfPhones(doubt)?.repair;
    const votes = (repair && verdict.evidence?.kinship.votesOn(repair)) ?? [];
    const isPart = ({ nesting, relative }: Vote): boolean =>
      nesting > 0 && relative.shared >= Math.max(5, subject.letters.length / 2);
    const isSibling = ({ share, relative }: Vote): boolean => share > FIRM_SHARE && !relative.fromEnd;
    if (!repair || (loneliness(votes) < LEAST_LONELINESS && !votes.some(isPart))) return undefined;

    const cited = votes
      .filter((vote) => isSibling(vote) || isPart(vote))
      .sort((a, b) => closeness(doubt, b) - closeness(doubt, a))
      .slice(0, MOST_CITED)
      .map(({ relative }) => likestVariant(doubt, relative, repair));
    if (cited.length === 0) return undefined;
    const { lexicon, snapshot, phrasing } = learned;
    const said = (example: number): string => lexicon.reader.join(snapshot.entries[example].symbols);
    const names = cited.map((example, i) => learned.headwordAt(example) + (i === 0 ? ` (${said(example)})` : ""));
    const expected = `Expected ${phrasing.pronunciation(repair.phones, doubt.entry.symbols)}, to agree with ${listed(names)}`;
    return {
      ...remedies(doubt),
      message: `${describeSlip(doubt, repair)} ${expected}${takenBy(doubt)}.`,
      related: cited.flatMap((example) => {
        const entry = learned.entryAt(example);
        return entry ? { entry, message: `${entry.headword} is ${said(example)}` } : [];
      }),
    };
  },
};

/** Highest for the stem and the inflections: words that begin alike, differ in few letters, and by common affixes. */
function closeness({ learned, witnesses, subject }: Doubt, { relative }: Vote): number {
  const { length } = sequenceAt(learned.joint.corpus.spellings, relative.examples[0]);
  const unshared = length + subject.letters.length - 2 * relative.shared;
  const isStem = length === relative.shared;
  const commonness = Math.log1p(witnesses.families.pairCount(relative));
  return commonness - unshared + 2 * +isStem + +relative.nested - 3 * +relative.fromEnd;
}

/** Of the relative's pronunciations, the one that bears the repair out. */
function likestVariant({ learned }: Doubt, { examples }: Relative, { phones }: Reading): number {
  const distance = (example: number): number =>
    editDistance(sequenceAt(learned.joint.corpus.pronunciations, example), phones);
  return examples.reduce((best, example) => (distance(example) < distance(best) ? example : best));
}
