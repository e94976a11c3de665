import { listed } from "../support/wording";
import { FIRM_SHARE, loneliness, type Vote } from "./evidence/kinship";
import { describeSlip, remedies, slipOfPhones, type LearnedCheck } from "./learned-check";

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

    const { lexicon, snapshot, phrasing } = learned;
    const cited = votes
      .filter((vote) => isSibling(vote) || isPart(vote))
      .sort((a, b) => b.relative.shared + b.share - (a.relative.shared + a.share))
      .slice(0, MOST_CITED)
      .map(({ relative }) => relative.examples[0]);
    const said = (example: number): string =>
      `${learned.headwordAt(example)} is ${lexicon.reader.join(snapshot.entries[example].symbols)}`;
    const others = cited.slice(1).map((example) => learned.headwordAt(example));
    const agree = others.length === 0 ? "" : `, and ${listed(others)} ${others.length === 1 ? "agrees" : "agree"}`;
    return {
      ...remedies(doubt),
      message: `${describeSlip(doubt, repair)} Its relative ${said(cited[0])}${agree}. Expected ${phrasing.phones(repair.phones)}.`,
      related: cited.flatMap((example) => {
        const entry = learned.entryAt(example);
        return entry ? { entry, message: said(example) } : [];
      }),
    };
  },
};
