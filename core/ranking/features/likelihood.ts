import { sameSequence } from "../../support/packed";
import { logProbOf, type Reading } from "../encoded-entry";
import { editCount } from "../repairs";
import { most, squash, type Features, type RepairContext } from "./context";

/** A look through the whole lexicon is slow, so it is taken only for a single edit that gains this many nats. */
const WORTH_A_LOOK = 6;

/** How much likelier each model finds the repair than the entry. */
export const likelihoodFeatures: Features<RepairContext> = {
  gain: (context) => Math.min(gainOf(context), 30),
  forwardGain: ({ repair, of }) => squash(repair.forward - of.written.forward),
  backwardGain: ({ repair, of }) => squash(repair.backward - of.written.backward),
  trigramGain: ({ likelihoods, of }) => squash(likelihoods.trigram - of.likelihoods.trigram),
  unigramGain: ({ likelihoods, of }) => squash(likelihoods.unigram - of.likelihoods.unigram),
  spellingGain: ({ likelihoods, of }) => squash(likelihoods.spelling - of.likelihoods.spelling),
  pronunciationGain: ({ likelihoods, of }) => squash(likelihoods.pronunciation - of.likelihoods.pronunciation),
  phonePairGain: ({ likelihoods, of }) => squash(likelihoods.phonePairs - of.likelihoods.phonePairs),
  rhythmGain: ({ likelihoods, of }) => squash(likelihoods.rhythm - of.likelihoods.rhythm),
  remainingSurprise: ({ likelihoods, repair }) => squash(likelihoods.spelling - logProbOf(repair)),
  behindBest: ({ repair, of }) => squash(logProbOf(of.repairs.best) - logProbOf(repair)),
  lead: (context) => squash(leadOf(context)),
  exception: (context) => (gainOf(context) > WORTH_A_LOOK && leadOf(context) > 0 ? strengthOfException(context) : 0),
  isVariant: ({ repair, of }) => of.entry.variants.some((variant) => sameSequence(variant, repair.phones)),
};

function gainOf({ repair, of }: RepairContext): number {
  return logProbOf(repair) - logProbOf(of.written);
}

/** Over the entry and every other repair. */
function leadOf({ repair, of: { repairs, written } }: RepairContext): number {
  const logProb = (other: Reading): number => (other === repair ? -Infinity : logProbOf(other));
  return logProbOf(repair) - most(repairs.candidates, logProb, logProbOf(written));
}

/** The log odds for the repair in the letter context that most demands it, less those for the entry where it has support. */
function strengthOfException({ repair, respells, of: { written, models } }: RepairContext): number {
  if (respells || editCount(written, repair) > 1) return 0;
  const disputed = [...written.links.keys()].filter((position) => written.links[position] !== repair.links[position]);
  return most(disputed.slice(0, 2), (at) => {
    const contexts = models.concordance.tally(written.letters, at, repair.links[at], written.links[at]);
    const demand = most(contexts, ({ all, expected }) => Math.log((expected + 1) / (all - expected + 1)));
    const narrow = contexts.filter(
      ({ left, right, alike, expected }) => left > 0 && right > 0 && alike > expected / 10,
    );
    return demand - most(narrow, ({ alike }) => 2 + Math.log(alike));
  });
}
