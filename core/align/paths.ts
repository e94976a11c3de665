import type { Chunks } from "./chunks";
import type { Arcs, Lattices } from "./lattices";

const UNSEEN_LOG_PROB = -14;
/** Scores this close are equal but for rounding. */
export const TIE = 1e-9;

/** A score for each pair of a lattice; higher is better. */
export type PairScore = (pair: number) => number;

/** What a pair scores that training never met, and the least that any does. */
export function unseenLogProb(phoneWidth: number): number {
  return UNSEEN_LOG_PROB - 2 * phoneWidth;
}

/** Log probabilities with a floor, so that a word with a link of its own still aligns. */
export function logProbScore({ letterWidths, phoneWidths }: Lattices, probs: Float64Array): PairScore {
  const logProbs = probs.map(Math.log);
  return (pair) => {
    const floor = letterWidths.items[pair] * unseenLogProb(phoneWidths.items[pair]);
    return pair < logProbs.length ? Math.max(floor, logProbs[pair]) : floor;
  };
}

/** The pairs along the best path, by Viterbi; `undefined` if there is none with a finite score. */
export function bestPath(arcs: Arcs, scoreOf: PairScore): number[] | undefined {
  if (arcs.length === 0) return undefined;
  const goal = arcs[arcs.length - 2];
  const scores = new Array<number>(goal + 1).fill(-Infinity);
  const arrivals = new Array<number>(goal + 1).fill(0);
  scores[0] = 0;
  for (let at = 0; at < arcs.length; at += 3) {
    const score = scores[arcs[at]] + scoreOf(arcs[at + 2]);
    // A tie goes to the earlier letter, so that every LL is L then silence.
    if (score < scores[arcs[at + 1]] - TIE) continue;
    scores[arcs[at + 1]] = score;
    arrivals[arcs[at + 1]] = at;
  }
  if (scores[goal] === -Infinity) return undefined;
  const path: number[] = [];
  for (let cell = goal; cell > 0; cell = arcs[arrivals[cell]]) path.push(arcs[arrivals[cell] + 2]);
  return path.reverse();
}

/** `undefined` for an example past the limits. */
export function bestChunks(lattices: Lattices, example: number, scoreOf: PairScore): Chunks | undefined {
  const path = bestPath(lattices.arcsOf(example), scoreOf);
  return (
    path && {
      letterWidths: path.map((pair) => lattices.letterWidths.items[pair]),
      phoneWidths: path.map((pair) => lattices.phoneWidths.items[pair]),
    }
  );
}
