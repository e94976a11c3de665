import type { Alphabet } from "../../align/alphabet";
import { Tally } from "../../support/tally";
import type { Candidate } from "../learner";
import type { Arc, Lattice } from "./lattice";
import { findPaths } from "./paths";
import { combinedPoints, meanFrequency, type Combination, type Reading } from "./strategies";

/** What a path with an arc too many counts for, beside a shortest one with the same frequencies. */
const LONGER_WEIGHT = 0.01;

export interface Analogy extends Candidate {
  readonly links: readonly number[];
  readonly path: readonly Arc[];
}

/** The different pronunciations in a lattice: those of the shortest paths by their points, then those of longer ones. */
export function decide(lattice: Lattice, combination: Combination, alphabet: Alphabet): Analogy[] {
  const { shortest, longer } = findPaths(lattice);
  const ranked = new Map<string, Omit<Analogy, "probability">>();
  const weights = new Tally<string>();
  for (const paths of [shortest, longer]) {
    const candidates = paths.map((path) => candidateOf(path, lattice, alphabet)).filter(({ key }) => key !== "");
    if (candidates.length === 0) continue;
    const points = combinedPoints(candidates, combination);
    for (const i of [...points.keys()].sort((a, b) => points[b] - points[a])) {
      const { key, phones, links, path } = candidates[i];
      if (!ranked.has(key)) ranked.set(key, { phones, links, path });
      weights.add(key, meanFrequency(candidates[i]) * (paths === longer ? LONGER_WEIGHT : 1));
    }
  }
  // Points only rank. The probabilities are the shares of the paths' weight, dealt out in the order of the ranking.
  const total = weights.total();
  const shares = [...weights.values()].sort((a, b) => b - a);
  return Array.from(ranked.values(), (analogy, rank) => ({ ...analogy, probability: shares[rank] / total }));
}

function candidateOf(path: Arc[], lattice: Lattice, alphabet: Alphabet): Reading & Omit<Analogy, "probability"> {
  const links = lattice.linksOf(path);
  const phones = alphabet.phonesOfLinks(links);
  return {
    path,
    links,
    phones,
    key: String.fromCharCode(...phones),
    frequencies: path.map(({ frequency }) => frequency),
    lengths: path.map(({ start, end }) => end - start),
    rivals: path.map((arc) => lattice.readingsOf(arc)),
  };
}
