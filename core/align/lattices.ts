import { IntList } from "../support/int-list";
import { sequenceAt, sequenceCount } from "../support/packed";
import { PairIndex } from "../support/pair-index";
import type { Corpus } from "./corpus";
import { isSampled } from "./folds";
import { widthFor } from "./limits";

/** More examples than this no longer change the alignments. */
const ENOUGH_EXAMPLES = 30_000;
const RARE_LETTER = 200;

/** Every way to align one example, as arcs (from, to, pair) between the cells (letters read, phones read). */
export type Arcs = Int32Array;

/** The lattices of a sample of the examples. A pair is a letter, or several, with a chunk of base phones. */
export class Lattices {
  /** A trie: (chunk, base) to the longer chunk's id minus one. Chunk 0 is silence. */
  readonly chunks = new PairIndex();
  readonly pairs = new PairIndex();
  /** Of each pair. */
  readonly phoneWidths = new IntList();
  readonly letterWidths = new IntList();
  readonly firstLetters = new IntList();
  /** Where in `pronunciations.ids` each pair was first met. */
  private readonly sources = new IntList();
  /** A trie of the runs of several letters, which are numbered after the letters themselves. */
  private readonly runs = new PairIndex();
  private readonly arcs = new IntList();
  private readonly scratch = new IntList();
  private readonly ends: number[] = [];
  private mostCells = 0;

  constructor(
    readonly corpus: Corpus,
    private readonly usualWidth: number,
    private readonly mostLetters = 1,
  ) {
    const { spellings, folds } = corpus;
    const letterCounts = new Int32Array(corpus.graphemes.length);
    for (const letter of spellings.ids) letterCounts[letter]++;
    const isCommon = (letter: number): boolean => letterCounts[letter] > RARE_LETTER;
    for (let example = 0; example < sequenceCount(spellings); example++) {
      if (!isSampled(folds, example, ENOUGH_EXAMPLES) && sequenceAt(spellings, example).every(isCommon)) continue;
      if (!this.add(example, this.arcs)) continue;
      this.ends.push(this.arcs.length);
      this.mostCells = Math.max(this.mostCells, this.arcs.items[this.arcs.length - 2] + 1);
    }
  }

  /**
   * Of any example, sampled or not; empty if it is past the limits. Pairs that the sample lacks get the next ids. The
   * array is overwritten by the next call.
   */
  arcsOf(example: number): Arcs {
    this.scratch.length = 0;
    this.add(example, this.scratch);
    return this.scratch.view();
  }

  /** With the marks that they had where the pair was first met. */
  phonesOf(pair: number): number[] {
    const start = this.sources.items[pair];
    return Array.from(this.corpus.pronunciations.ids.subarray(start, start + this.phoneWidths.items[pair]));
  }

  /** The expectation step, by forward-backward. */
  expectedCounts(probs: Float64Array): Float64Array<ArrayBuffer> {
    const arcs = this.arcs.items;
    const counts = new Float64Array(probs.length);
    const forward = new Float64Array(this.mostCells);
    const backward = new Float64Array(this.mostCells);
    let start = 0;
    for (const end of this.ends) {
      const goal = arcs[end - 2];
      forward.fill(0, 0, goal + 1)[0] = 1;
      for (let at = start; at < end; at += 3) forward[arcs[at + 1]] += forward[arcs[at]] * probs[arcs[at + 2]];
      if (forward[goal] > 1e-300) {
        backward.fill(0, 0, goal)[goal] = 1 / forward[goal];
        for (let at = end - 3; at >= start; at -= 3) {
          const onward = backward[arcs[at + 1]] * probs[arcs[at + 2]];
          backward[arcs[at]] += onward;
          counts[arcs[at + 2]] += forward[arcs[at]] * onward;
        }
      }
      start = end;
    }
    return counts;
  }

  /** Arcs come in the order of the letters that they start at, so the last one ends in the goal. */
  private add(example: number, arcs: IntList): boolean {
    const { spellings, pronunciations, bases, graphemes } = this.corpus;
    const letters = sequenceAt(spellings, example);
    const phones = sequenceAt(pronunciations, example).map((phone) => bases[phone]);
    const most = widthFor(letters.length, phones.length, this.usualWidth);
    if (most === 0) return false;
    const row = phones.length + 1;
    const leastAt = (i: number): number => phones.length - most * (letters.length - i);
    for (let i = 0; i < letters.length; i++) {
      for (let span = 1, run = letters[i]; span <= this.mostLetters && i + span <= letters.length; span++) {
        if (span > 1) run = graphemes.length + this.runs.intern(run, letters[i + span - 1]);
        // Several letters with several phones would only hide smaller links.
        const widest = span > 1 ? 1 : most;
        const leastAfter = leastAt(i + span);
        for (let j = Math.max(0, leastAt(i)); j <= Math.min(phones.length, most * i); j++) {
          for (let width = 0, chunk = 0; width <= widest && j + width <= phones.length; width++) {
            if (width > 0) chunk = this.chunks.intern(chunk, phones[j + width - 1]) + 1;
            if (j + width < leastAfter) continue;
            const pair = this.pairs.intern(run, chunk);
            if (pair === this.phoneWidths.length) {
              this.phoneWidths.push(width);
              this.letterWidths.push(span);
              this.firstLetters.push(letters[i]);
              this.sources.push(pronunciations.starts[example] + j);
            }
            arcs.push(i * row + j);
            arcs.push((i + span) * row + j + width);
            arcs.push(pair);
          }
        }
      }
    }
    return true;
  }
}
