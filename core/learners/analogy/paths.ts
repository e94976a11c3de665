import { Heap } from "../../support/heap";
import type { Arc, Lattice } from "./lattice";

/** A long word has more shortest paths than can be ranked. Those with the most frequent arcs are kept. */
const MOST_SHORTEST = 300;
const MOST_LONGER = 40;

/** The paths through a lattice that have the fewest arcs, and some that have one more. */
export interface Paths {
  readonly shortest: Arc[][];
  readonly longer: Arc[][];
}

/** The beginning of a path, with the length and strength of the best whole path that it can become. */
interface Prefix {
  readonly arc: Arc;
  readonly before: Prefix | undefined;
  readonly length: number;
  readonly strength: number;
}

/** Where the lexicon's own pieces do not reach from end to end, the paths cross as few bridges as they can. */
export function findPaths(lattice: Lattice): Paths {
  const paths = search(lattice);
  if (paths.shortest.length > 0) return paths;
  lattice.addBridges();
  return search(lattice);
}

/** A* with exact estimates, so that whole paths come out in order: by length, then by product of frequencies. */
function search({ arcs, nodeCount }: Lattice): Paths {
  const goal = nodeCount - 1;
  const lengthOf = (arc: Arc): number => (arc.isBridge ? nodeCount : 1);
  // From each node to the goal.
  const lengths = new Array<number>(nodeCount).fill(Infinity);
  const strengths = new Array<number>(nodeCount).fill(0);
  const leaving = lengths.map((): Arc[] => []);
  lengths[goal] = 0;
  for (let i = arcs.length - 1; i >= 0; i--) {
    const arc = arcs[i];
    const { from, to } = arc;
    const length = lengths[to] + lengthOf(arc);
    if (length === Infinity || length > lengths[from] + 1) continue;
    leaving[from].push(arc);
    const strength = strengths[to] + strengthOf(arc);
    if (length > lengths[from] || (length === lengths[from] && strength <= strengths[from])) continue;
    lengths[from] = length;
    strengths[from] = strength;
  }

  // Of equals the furthest comes first, or the ties of a long word would all be opened before any was finished.
  const open = new Heap<Prefix>(
    (a, b) => (a.length - b.length || b.strength - a.strength || b.arc.end - a.arc.end) < 0,
  );
  const extend = (node: number, before?: Prefix): void => {
    for (const arc of leaving[node]) {
      const length = (before ? before.length - lengths[node] : 0) + lengthOf(arc) + lengths[arc.to];
      const strength = (before ? before.strength - strengths[node] : 0) + strengthOf(arc) + strengths[arc.to];
      if (length <= lengths[0] + 1) open.push({ arc, before, length, strength });
    }
  };
  const paths: Paths = { shortest: [], longer: [] };
  extend(0);
  for (
    let prefix;
    paths.shortest.length < MOST_SHORTEST && paths.longer.length < MOST_LONGER && (prefix = open.pop());
  ) {
    if (prefix.arc.to !== goal) extend(prefix.arc.to, prefix);
    else (prefix.length === lengths[0] ? paths.shortest : paths.longer).push(arcsOf(prefix));
  }
  return paths;
}

/** A whole number, so that equal sums are equal in whatever order they were added. */
function strengthOf({ frequency }: Arc): number {
  return Math.round(1024 * Math.log(frequency));
}

function arcsOf(last: Prefix): Arc[] {
  const arcs: Arc[] = [];
  for (let prefix: Prefix | undefined = last; prefix; prefix = prefix.before) arcs.push(prefix.arc);
  return arcs.reverse();
}
