import { chunkingOf, type Chunking, type Chunks } from "./chunks";
import type { Corpus } from "./corpus";
import { estimateLinks } from "./em";
import { Lattices, type Arcs } from "./lattices";
import { usualWidthOf } from "./limits";
import { bestPath, logProbScore, type PairScore } from "./paths";

/** An alignment has a say if it is at least this likely, against the best. */
const LEAST_RATIO = 0.8;

/**
 * Alignment by aggregation (Jiampojamarn 2011, 3.3.2): letters are joined just where the best one-to-many alignments
 * of a word disagree.
 */
export function alignByAggregation(corpus: Corpus): Chunking {
  const usualWidth = usualWidthOf(corpus);
  const lattices = new Lattices(corpus, usualWidth);
  const scoreOf = logProbScore(lattices, estimateLinks(lattices).probs);
  const { starts } = corpus.pronunciations;
  return chunkingOf(corpus, (example) => {
    const arcs = lattices.arcsOf(example);
    const widths = bestPath(arcs, scoreOf)?.map((pair) => lattices.phoneWidths.items[pair]);
    return widths && joined(widths, crossings(arcs, scoreOf, starts[example + 1] - starts[example] + 1), usualWidth);
  });
}

/**
 * For each count of letters read, at how many cells the good alignments stand: at one, if they agree. The best path
 * through each cell tells this without listing the alignments. `row` cells have the same count.
 */
function crossings(arcs: Arcs, scoreOf: PairScore, row: number): Int32Array {
  const goal = arcs[arcs.length - 2];
  const before = new Array<number>(goal + 1).fill(-Infinity);
  const after = before.slice();
  before[0] = after[goal] = 0;
  for (let at = 0; at < arcs.length; at += 3)
    before[arcs[at + 1]] = Math.max(before[arcs[at + 1]], before[arcs[at]] + scoreOf(arcs[at + 2]));
  for (let at = arcs.length - 3; at >= 0; at -= 3)
    after[arcs[at]] = Math.max(after[arcs[at]], after[arcs[at + 1]] + scoreOf(arcs[at + 2]));
  const least = before[goal] + Math.log(LEAST_RATIO);
  const counts = new Int32Array((goal + 1) / row);
  for (let cell = 0; cell <= goal; cell++) if (before[cell] + after[cell] >= least) counts[Math.floor(cell / row)]++;
  return counts;
}

/** Joins the best alignment's links between the points of agreement. */
function joined(widths: readonly number[], cellCounts: Int32Array, mostPhones: number): Chunks {
  const letterWidths: number[] = [];
  const phoneWidths: number[] = [];
  for (let start = 0, end = 1; end <= widths.length; end++) {
    if (cellCounts[end] > 1) continue;
    const links = widths.slice(start, end);
    const phones = links.reduce((sum, width) => sum + width);
    // Doubt over a long stretch, as among rare letters, would make a chunk that no other word shares.
    const isJoined = phones <= mostPhones;
    letterWidths.push(...(isJoined ? [links.length] : links.map(() => 1)));
    phoneWidths.push(...(isJoined ? [phones] : links));
    start = end;
  }
  return { letterWidths, phoneWidths };
}
