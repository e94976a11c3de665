import { Tally } from "../../support/tally";

/** What the strategies see of a path through the lattice. The first three are by arc. */
export interface Reading {
  readonly frequencies: readonly number[];
  /** The steps from an arc's first letter to its last. */
  readonly lengths: readonly number[];
  /** How many pronunciations the lexicon has for an arc's letters. */
  readonly rivals: readonly number[];
  readonly links: readonly number[];
  /** Equal where the phones are. */
  readonly key: string;
}

/** Scores each of the candidates, which have equally many arcs; higher is better. */
type Strategy = (candidates: readonly Reading[]) => number[];

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const logProduct = (values: readonly number[]): number => values.reduce((total, value) => total + Math.log(value), 0);
const each =
  (score: (candidate: Reading) => number): Strategy =>
  (candidates) =>
    candidates.map(score);

/** In the order of a mask, under the paper's names. The first five are Marchand and Damper's. */
export const STRATEGIES = {
  /** The product of the arcs' frequencies. */
  PF: each(({ frequencies }) => logProduct(frequencies)),
  /** The least standard deviation of the arcs' lengths. */
  SDPS: each(({ lengths }) => {
    const mean = sum(lengths) / lengths.length;
    return -Math.sqrt(sum(lengths.map((length) => (length - mean) ** 2)) / lengths.length);
  }),
  /** The most candidates with the same pronunciation. */
  FSP: (candidates) => pooled(candidates, () => 1),
  /** The fewest symbols that differ from the other candidates'. */
  NDS: (candidates) => agreements(candidates).map((counts) => sum(counts) - counts.length * candidates.length),
  /** The strongest weakest arc. */
  WL: each(({ frequencies }) => Math.min(...frequencies)),
  /** As PF, with each frequency divided by the number of ways to say the arc's letters. */
  WPF: each(({ frequencies, rivals }) => logProduct(frequencies) - logProduct(rivals)),
  /** The strongest first arc. */
  SF: each(({ frequencies }) => frequencies[0]),
  /** The strongest last arc. */
  SL: each(({ frequencies }) => frequencies[frequencies.length - 1]),
  /** The longest arc, and of those the strongest. */
  SLN: each(({ frequencies, lengths }) => Math.max(...lengths.map((length, i) => length * 2 ** 24 + frequencies[i]))),
  /** Symbols shared with the candidates, each weighted by the frequency of its arc. */
  SSPF: (candidates) =>
    agreements(candidates).map((counts, i) => {
      const { frequencies, lengths } = candidates[i];
      let read = 0;
      return sum(lengths.map((length, arc) => frequencies[arc] * sum(counts.slice(read, (read += length)))));
    }),
  /** The geometric mean of the frequencies, summed over the candidates with the same pronunciation. */
  PFSP: (candidates) => pooled(candidates, meanFrequency),
} satisfies Record<string, Strategy>;

export interface Combination {
  /** A 1 for each strategy that counts and a 0 for each that does not. */
  readonly mask: string;
  readonly rule: "product" | "sum";
}

/** Each candidate's points from the strategies together. A product is given as its logarithm. */
export function combinedPoints(candidates: readonly Reading[], { mask, rule }: Combination): number[] {
  const awards = Object.values<Strategy>(STRATEGIES)
    .filter((_, i) => mask[i] === "1")
    .map((strategy) => pointsFor(strategy(candidates)));
  return candidates.map((_, i) => rounded((rule === "sum" ? sum : logProduct)(awards.map((points) => points[i]))));
}

/** The best of n gets n points and the worst gets 1. Equals share the points of their ranks. */
export function pointsFor(scores: readonly number[]): number[] {
  const exact = scores.map(rounded);
  const sorted = Float64Array.from(exact).sort();
  return exact.map((score) => 1 + (sorted.indexOf(score) + sorted.lastIndexOf(score)) / 2);
}

export function meanFrequency({ frequencies }: Reading): number {
  return Math.exp(logProduct(frequencies) / frequencies.length);
}

/** Rounding errors must not break a tie. */
function rounded(score: number): number {
  return Math.round(score * 1e9) / 1e9;
}

function pooled(candidates: readonly Reading[], share: (candidate: Reading) => number): number[] {
  const totals = new Tally<string>();
  for (const candidate of candidates) totals.add(candidate.key, share(candidate));
  return candidates.map(({ key }) => totals.count(key));
}

/** For each letter of each candidate, how many candidates say it that way. */
function agreements(candidates: readonly Reading[]): number[][] {
  const columns = candidates[0].links.map((_, letter) => Tally.of(candidates.map(({ links }) => links[letter])));
  return candidates.map(({ links }) => links.map((link, letter) => columns[letter].count(link)));
}
