import { logProbOf, type Reading } from "../encoded-entry";
import type { Opinion } from "../models/second-opinion";
import { most, squash, type Features } from "./context";

/** What the features of evidence from outside the lexicon's own counts may ask. */
export interface OutsideContext {
  /** The log odds that the entry is wrong, before this evidence. */
  readonly logOdds: number;
  readonly opinions: readonly Opinion[];
  readonly recurrent?: ArrayLike<number>;
  readonly written?: Reading;
  /** The repairs of its phones. */
  readonly repairs: readonly Reading[];
  /** The repair that restores the former pronunciation: its log odds, and its features by name. */
  readonly former?: { readonly logOdds: number; feature(name: string): number };
}

/** Evidence that most entries lack. Where it is present, a fitted sum of its features is added to the log odds. */
export interface OutsideEvidence {
  readonly name: string;
  isPresent(context: OutsideContext): boolean;
  readonly features: Features<OutsideContext>;
  /** The least that it may add. */
  readonly least?: number;
}

export function addedBy({ least = -Infinity }: OutsideEvidence, terms: readonly number[]): number {
  const sum = terms.reduce((a, b) => a + b, 0);
  return Math.max(least, sum);
}

/** Beyond this, the trees' log odds say no more. */
export const clampedLogOdds = (logOdds: number): number => Math.max(-7, Math.min(3, logOdds));
const common: Features<OutsideContext> = { bias: () => 1, logOdds: ({ logOdds }) => clampedLogOdds(logOdds) };

/** The mean, over the other lexicons that have the word. */
const overOpinions =
  (measure: (opinion: Opinion, context: OutsideContext) => number) =>
  (context: OutsideContext): number =>
    context.opinions.reduce((sum, opinion) => sum + measure(opinion, context), 0) / context.opinions.length;

/** The most that a repair gains by both the spelling and the other lexicon, as `combine` joins the two. */
const jointGain = (combine: (own: number, other: number) => number): ((context: OutsideContext) => number) =>
  overOpinions((opinion, { repairs, written }) =>
    written
      ? squash(
          most(repairs, (repair) => combine(logProbOf(repair) - logProbOf(written), opinion.gainOf(repair.phones))),
        )
      : 0,
  );

const ofFormer = (...names: string[]): Features<OutsideContext> =>
  Object.fromEntries(names.map((name) => [name, ({ former }: OutsideContext) => former?.feature(name)]));

/** In the order in which they are applied. */
export const outsideEvidence: readonly OutsideEvidence[] = [
  {
    name: "recurrent",
    isPresent: ({ recurrent }) => recurrent !== undefined,
    features: {
      ...common,
      margin: ({ recurrent }) => squash(recurrent?.[0] ?? 0),
      surprise: ({ recurrent }) => squash(recurrent?.[1] ?? 0),
    },
  },
  {
    name: "opinion",
    isPresent: ({ opinions }) => opinions.length > 0,
    features: {
      ...common,
      agrees: overOpinions(({ margin }) => +(margin === 0)),
      margin: overOpinions(({ margin }) => squash(margin)),
      leastMargin: ({ opinions }) => squash(Math.min(...opinions.map(({ margin }) => margin))),
      summedGain: jointGain((own, other) => own + other),
      agreedGain: jointGain(Math.min),
    },
  },
  {
    name: "change",
    isPresent: ({ former }) => former !== undefined,
    // Having just been edited must not hide a finding that the next check would report.
    least: 0,
    features: {
      ...common,
      formerLogOdds: ({ former }) => squash(former?.logOdds ?? 0),
      ...ofFormer(
        "forwardGain",
        "familyOutGain",
        "familyVote",
        "stressGain",
        "behindBest",
        "editRate",
        "edits",
        "onlyMarks",
      ),
      ...ofFormer("unigramGain", "pronunciationGain", "substitutes", "phoneticDistance", "reverseCount"),
      ...ofFormer("adds", "removes", "gain", "trigramGain", "rarestPhone", "hasVariant"),
    },
  },
];
