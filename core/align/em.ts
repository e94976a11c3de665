import { isSampled } from "../evaluate/folds";
import { IntList } from "../support/int-list";
import { sequenceAt, sequenceCount, type Ids } from "../support/packed";
import { PairIndex, type PairSlots } from "../support/pair-index";
import type { Corpus } from "./corpus";

/** Enough for a spelled-out W, or a sign that is a whole word. */
export const MOST_PHONES_A_LETTER = 12;
/** Longer spellings are not words, and their lattices would underflow. */
export const MOST_LETTERS = 120;

const ITERATIONS = 7;
/** More examples than this no longer change the alignments. */
const ENOUGH_EXAMPLES = 30_000;
const RARE_LETTER = 200;
/** Each phone after a letter's first costs this factor; unchecked, EM prefers a few long chunks to many true links. */
const EXTRA_PHONE = 0.3;
const FORGOTTEN_COUNT = 1e-3;
const UNSEEN_LOG_PROB = -14;

/** The chance of each chunk of base phones, given a letter. */
export interface AlignmentModel {
  readonly bases: readonly number[];
  /** How many phones one letter may take in any word of this lexicon. */
  readonly usualWidth: number;
  /** A trie: (chunk, base) to the longer chunk's id minus one. Chunk 0 is silence. */
  readonly chunks: PairSlots;
  /** (letter, chunk) to an index of `logProbs`. */
  readonly pairs: PairSlots;
  readonly logProbs: Float64Array;
}

/** Learns by forward-backward EM which phones each letter takes: none, one, or a few. Stress and tone are ignored. */
export function trainAligner(corpus: Corpus): AlignmentModel {
  const ratio = corpus.pronunciations.ids.length / Math.max(1, corpus.spellings.ids.length);
  const usualWidth = Math.min(MOST_PHONES_A_LETTER, Math.max(2, Math.round(ratio + 1.3)));
  const lattices = new Lattices(corpus, usualWidth);
  const [letters] = lattices.pairs.pairs();
  const priors = Float64Array.from(lattices.widths.view(), (width) => EXTRA_PHONE ** Math.max(0, width - 1));
  let probs = Float64Array.from(lattices.widths.view(), (width, pair) => (width === 0 ? EXTRA_PHONE : priors[pair]));
  let counts: Float64Array = probs;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    counts = lattices.expectedCounts(probs);
    const totals = new Float64Array(corpus.graphemes.length);
    counts.forEach((count, pair) => (totals[letters[pair]] += count));
    probs = counts.map((count, pair) => (priors[pair] * count) / (totals[letters[pair]] + 1e-9) + 1e-30);
  }

  const [, chunkOf] = lattices.pairs.pairs();
  const pairs = new PairIndex();
  const logProbs: number[] = [];
  counts.forEach((count, pair) => {
    if (count > FORGOTTEN_COUNT) logProbs[pairs.intern(letters[pair], chunkOf[pair])] = Math.log(probs[pair]);
  });
  return { bases: corpus.bases, usualWidth, chunks: lattices.chunks, pairs, logProbs: Float64Array.from(logProbs) };
}

/** The most phones that one letter of this word may take; 0 if the word cannot be aligned. */
function widthFor(letterCount: number, phoneCount: number, usualWidth: number): number {
  const needed = Math.ceil(phoneCount / letterCount);
  if (letterCount > MOST_LETTERS || phoneCount === 0 || needed > MOST_PHONES_A_LETTER) return 0;
  return needed <= usualWidth ? usualWidth : Math.min(MOST_PHONES_A_LETTER, needed + 1);
}

/** Every way to align each example, as arcs (from, to, pair) between the cells (letters read, phones read). */
class Lattices {
  readonly chunks = new PairIndex();
  readonly pairs = new PairIndex();
  /** Of each pair's chunk. */
  readonly widths = new IntList();
  private readonly arcs = new IntList();
  private readonly ends: number[] = [];
  private mostCells = 0;

  constructor(corpus: Corpus, usualWidth: number) {
    const { spellings, pronunciations, folds, bases } = corpus;
    const letterCounts = new Int32Array(corpus.graphemes.length);
    for (const letter of spellings.ids) letterCounts[letter]++;
    for (let example = 0; example < sequenceCount(spellings); example++) {
      const letters = sequenceAt(spellings, example);
      if (!isSampled(folds, example, ENOUGH_EXAMPLES) && letters.every((letter) => letterCounts[letter] > RARE_LETTER))
        continue;
      const phones = sequenceAt(pronunciations, example).map((phone) => bases[phone]);
      const width = widthFor(letters.length, phones.length, usualWidth);
      if (width > 0) this.add(letters, phones, width);
    }
  }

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

  private add(letters: readonly number[], phones: readonly number[], most: number): void {
    const row = phones.length + 1;
    for (let i = 0; i < letters.length; i++) {
      const leastAfter = phones.length - most * (letters.length - i - 1);
      for (let j = Math.max(0, leastAfter - most); j <= Math.min(phones.length, most * i); j++) {
        for (let width = 0, chunk = 0; width <= most && j + width <= phones.length; width++) {
          if (width > 0) chunk = this.chunks.intern(chunk, phones[j + width - 1]) + 1;
          if (j + width < leastAfter) continue;
          const pair = this.pairs.intern(letters[i], chunk);
          if (pair === this.widths.length) this.widths.push(width);
          this.arcs.push(i * row + j);
          this.arcs.push((i + 1) * row + j + width);
          this.arcs.push(pair);
        }
      }
    }
    this.ends.push(this.arcs.length);
    this.mostCells = Math.max(this.mostCells, (letters.length + 1) * row);
  }
}

/** Finds the likeliest alignment of any word under a learned model. */
export class Aligner {
  private readonly chunks: PairIndex;
  private readonly pairs: PairIndex;
  private scores = new Float64Array(0);
  private steps = new Uint8Array(0);
  private chunkIds = new Int32Array(0);

  constructor(private readonly model: AlignmentModel) {
    this.chunks = new PairIndex(model.chunks);
    this.pairs = new PairIndex(model.pairs);
  }

  /** How many phones each letter takes; `undefined` if the word is past the limits above. */
  align(letters: Ids, phones: Ids): number[] | undefined {
    const { bases, usualWidth, logProbs } = this.model;
    const most = widthFor(letters.length, phones.length, usualWidth);
    if (most === 0) return undefined;
    const row = phones.length + 1;
    const cells = (letters.length + MOST_PHONES_A_LETTER + 1) * row;
    if (this.scores.length < cells) {
      [this.scores, this.steps, this.chunkIds] = [
        new Float64Array(cells),
        new Uint8Array(cells),
        new Int32Array(cells),
      ];
    }
    const { scores, steps, chunkIds } = this;
    for (let j = 0; j < row; j++) {
      chunkIds[j] = 0;
      for (let width = 1, chunk = 0; width <= most && j + width < row; width++) {
        if (chunk >= 0) chunk = this.chunks.find(chunk, bases[phones[j + width - 1]]) + 1 || -1;
        chunkIds[width * row + j] = chunk;
      }
    }

    scores.fill(-Infinity, 0, (letters.length + 1) * row)[0] = 0;
    for (let i = 0; i < letters.length; i++) {
      const leastAfter = phones.length - most * (letters.length - i - 1);
      for (let j = Math.max(0, leastAfter - most); j <= Math.min(phones.length, most * i); j++) {
        for (let width = Math.max(0, leastAfter - j); width <= most && j + width < row; width++) {
          const pair = this.pairs.find(letters[i], chunkIds[width * row + j]);
          const unseen = UNSEEN_LOG_PROB - 2 * width;
          const score = scores[i * row + j] + (pair < 0 ? unseen : Math.max(logProbs[pair], unseen));
          const cell = (i + 1) * row + j + width;
          // A tie goes to the earlier letter, so that every LL is L then silence.
          if (score < scores[cell] - 1e-9) continue;
          scores[cell] = score;
          steps[cell] = width;
        }
      }
    }
    const widths = new Array<number>(letters.length).fill(0);
    for (let i = letters.length, j = phones.length; i > 0; i--) j -= widths[i - 1] = steps[i * row + j];
    return widths;
  }
}
