import { sameSequence, sequenceAt } from "../../support/packed";
import { FIRM_SHARE, isolation, type Vote } from "../relatives";
import { editCount } from "../repairs";
import { most, squash, type Features, type RepairContext } from "./context";
import { onlyMarks, substitutes } from "./edit";
import { editRate, stressed } from "./edit-rate";

const isFor = ({ share }: Vote): boolean => share > FIRM_SHARE;
const isAgainst = ({ share }: Vote): boolean => share < -FIRM_SHARE;
const stemLength = ({ relative }: Vote): number => Math.log(relative.shared - 1);

/** What the word's stem, inflections and compounds say of the repair. */
export const familyFeatures: Features<RepairContext> = {
  familyFor: ({ votes }) => most(votes, ({ logOdds }) => logOdds),
  familyAgainst: ({ votes }) => most(votes, ({ logOdds }) => -logOdds),
  familyVote: ({ repair, of }) => squash(of.family.voteFor(repair)),
  familyShare: ({ votes }) => most(votes, ({ share }) => share),
  familyTrust: ({ votes }) => most(votes.filter(isFor), ({ trust }) => trust),
  votesFor: ({ votes }) => Math.log1p(votes.filter(isFor).length),
  votesAgainst: ({ votes }) => Math.log1p(votes.filter(isAgainst).length),
  stemFor: ({ votes }) => most(votes.filter(isFor), stemLength),
  stemAgainst: ({ votes }) => most(votes.filter(isAgainst), stemLength),
  nestsFor: ({ votes }) => most(votes, (vote) => (vote.nesting > 0 ? stemLength(vote) : 0)),
  nestsAgainst: ({ votes }) => most(votes, (vote) => (vote.nesting < 0 ? stemLength(vote) : 0)),
  inflectionTrust,
  // Even inflections differ freely in the sounds that the lexicon often exchanges.
  inflectionConflict: (context) => (inflectionTrust(context) * Math.min(8, -editRate(context))) / 8,
  soundsAsStem: ({ votes, repair, of: { models } }) =>
    votes.some(
      (vote) =>
        isFor(vote) &&
        vote.relative.nested &&
        sameSequence(sequenceAt(models.joint.corpus.pronunciations, vote.relative.examples[0]), repair.phones),
    ),
  isolation: ({ votes }) => isolation(votes),
  // Families differ all the time in weak vowels, in stress and among variants, but seldom in anything else.
  familyConflict(context) {
    const { votes, repair, of } = context;
    const alone = isolation(votes);
    if (alone <= 2 || editCount(of.written, repair) !== 1 || onlyMarks(context) || of.variants.length > 0) return 0;
    return alone + 0.6 * (-editRate(context) - 4) + 2 * +(stressed(context) && substitutes(context));
  },
};

/** The log odds for the repair by the word's own stem or longer form. Words that merely begin alike are often names. */
function inflectionTrust({ votes, repair }: RepairContext): number {
  const isInflection = ({ relative: { nested, fromEnd, shared } }: Vote): boolean =>
    nested && !fromEnd && shared > Math.max(3, repair.letters.length - 4);
  return most(votes.filter(isInflection), ({ trust, share }) => (share > FIRM_SHARE ? trust : 0));
}
