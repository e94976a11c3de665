import { firstWhere } from "../../support/packed";
import { Random } from "../../support/random";
import type { Candidate, Sieve } from "./miner";

const DECOYS = 5000;

/** The thesis's "average cutting". It suits a list of which a fifth or so is true. */
export function meanPlusDeviation(scores: readonly number[]): number {
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  return mean + Math.sqrt(scores.reduce((sum, score) => sum + (score - mean) ** 2, 0) / scores.length);
}

/** Cuts where the F-score should be best, judging by decoys. */
export function cutByDecoys(score: Sieve["score"], sample: readonly Candidate[]): Sieve {
  const decoys = Float64Array.from(decoysOf(sample, DECOYS), score).sort();
  const scores = Float64Array.from(sample, score).sort();
  const above = (sorted: Float64Array, cut: number): number =>
    1 - firstWhere(sorted.length, (i) => sorted[i] > cut) / sorted.length;
  // Few true pairs score as low as most decoys, so those that do tell how much of the list is noise.
  const low = decoys[Math.floor(0.85 * DECOYS)];
  const noise = Math.min(1, (1 - above(scores, low)) / (1 - above(decoys, low)));
  let best = { cut: 1, fScore: 0 };
  for (const cut of new Set(decoys)) {
    const kept = above(scores, cut);
    const fScore = (2 * Math.min(1 - noise, kept - noise * above(decoys, cut))) / (kept + 1 - noise);
    if (fScore > best.fScore) best = { cut, fScore };
  }
  return { score, cut: best.cut };
}

/** The list's own words, paired at random. */
function decoysOf(sample: readonly Candidate[], count: number): Candidate[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => ({ ...random.pick(sample), target: random.pick(sample).target }));
}
