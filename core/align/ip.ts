import { InputError } from "../support/input-error";
import { chunkingOf, type Chunking } from "./chunks";
import type { Corpus } from "./corpus";
import { estimateLinks } from "./em";
import { cheapestPairs, type Solver } from "./integer-program";
import { Lattices, type Arcs } from "./lattices";
import { usualWidthOf } from "./limits";
import { bestChunks, bestPath, logProbScore } from "./paths";

/** A program takes words until it has this many arcs: a few dozen words. A longer entry is left out. */
const ARCS_A_PROGRAM = 2000;
const MOST_PROGRAMS = 100;
/** A script with more signs than this needs more links than those programs can find. */
const MOST_GRAPHEMES = 400;
/** A link costs 1, and up to this much more if it is rare, so that of two sets of a size the likelier wins. */
const RARITY = 0.1;
/** A word that no program took uses as few other links as it can. */
const OUTSIDE_THE_SET = -1000;

/**
 * IP-EM (Jiampojamarn 2011, 3.3.1): integer programming finds a small set of links that aligns every word, and EM
 * then chooses among the alignments that the set allows.
 */
export function alignByFewestLinks(corpus: Corpus, solve: Solver): Chunking {
  if (corpus.graphemes.length > MOST_GRAPHEMES) {
    throw new InputError(
      `The ip aligner takes up to ${MOST_GRAPHEMES} different letters, and this lexicon has ${corpus.graphemes.length}. Choose another aligner.`,
    );
  }
  const lattices = new Lattices(corpus, usualWidthOf(corpus));
  const { counts, probs } = estimateLinks(lattices);
  const isAllowed = fewestLinks(lattices, counts, solve);
  const inside = logProbScore(lattices, estimateLinks(lattices, isAllowed).probs);
  const outside = logProbScore(lattices, probs);
  const scoreOf = (pair: number): number => (isAllowed(pair) ? inside(pair) : outside(pair) + OUTSIDE_THE_SET);
  return chunkingOf(corpus, (example) => bestChunks(lattices, example, scoreOf));
}

/**
 * One program for a whole lexicon is beyond the solver. So each takes the next words that the links so far cannot
 * align, and adds the fewest that will. Silence is always allowed.
 */
function fewestLinks(lattices: Lattices, counts: Float64Array, solve: Solver): (pair: number) => boolean {
  const { spellings, pronunciations, folds } = lattices.corpus;
  const chosen = new Set<number>();
  const isAllowed = (pair: number): boolean => lattices.phoneWidths.items[pair] === 0 || chosen.has(pair);
  const costOf = (pair: number): number => (isAllowed(pair) ? 0 : 1 + RARITY / Math.log2(2 + (counts.at(pair) ?? 0)));
  const aligns = (arcs: Arcs): boolean => bestPath(arcs, (pair) => (isAllowed(pair) ? 0 : -Infinity)) !== undefined;
  const hasSurplus = (example: number): boolean =>
    pronunciations.starts[example + 1] - pronunciations.starts[example] >
    spellings.starts[example + 1] - spellings.starts[example];

  let batch: Arcs[] = [];
  let arcCount = 0;
  let programs = 0;
  const solveBatch = (): void => {
    for (const pair of cheapestPairs(batch, costOf, solve)) chosen.add(pair);
    if (!batch.every(aligns)) throw new InputError("The ip aligner's solver ran out of time. Choose another aligner.");
    [batch, arcCount] = [[], 0];
    programs++;
  };
  // By fold, since neighbours in a sorted lexicon are too alike to constrain each other.
  for (const example of [...folds.keys()].sort((a, b) => folds[a] - folds[b])) {
    if (programs === MOST_PROGRAMS) break;
    const arcs = lattices.arcsOf(example);
    if (arcs.length === 0 || arcs.length > 3 * ARCS_A_PROGRAM || aligns(arcs)) continue;
    // Only a word with more phones than letters may bring in a link of several phones.
    const isWide = hasSurplus(example);
    const open = arcs.filter((_, at) => {
      const pair = arcs[at - (at % 3) + 2];
      return isWide || lattices.phoneWidths.items[pair] < 2 || chosen.has(pair);
    });
    batch.push(open);
    if ((arcCount += open.length / 3) >= ARCS_A_PROGRAM) solveBatch();
  }
  if (batch.length > 0) solveBatch();
  return isAllowed;
}
