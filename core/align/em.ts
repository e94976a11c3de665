import { sequenceAt, type Ids } from "../support/packed";
import { PairIndex, type PairSlots } from "../support/pair-index";
import type { Corpus } from "./corpus";
import { Lattices } from "./lattices";
import { MOST_PHONES_A_LETTER, usualWidthOf, widthFor } from "./limits";
import { TIE, unseenLogProb } from "./paths";
import { PairTable } from "../support/pair-table";

export { MOST_LETTERS, MOST_PHONES_A_LETTER } from "./limits";

const ITERATIONS = 7;
/** Each phone after a letter's first costs this factor; unchecked, EM prefers a few long chunks to many true links. */
const EXTRA_PHONE = 0.3;
const FORGOTTEN_COUNT = 1e-3;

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
export function trainAligner(corpus: Corpus, usualWidth = usualWidthOf(corpus)): AlignmentModel {
  const lattices = new Lattices(corpus, usualWidth);
  const { counts, probs } = estimateLinks(lattices);
  const [letters, chunkOf] = lattices.pairs.pairs();
  const pairs = new PairIndex();
  const logProbs: number[] = [];
  counts.forEach((count, pair) => {
    if (count > FORGOTTEN_COUNT) logProbs[pairs.intern(letters[pair], chunkOf[pair])] = Math.log(probs[pair]);
  });
  return { bases: corpus.bases, usualWidth, chunks: lattices.chunks, pairs, logProbs: Float64Array.from(logProbs) };
}

/** EM over lattices of single letters: each pair's expected count, and its chance given the letter. */
export function estimateLinks(
  lattices: Lattices,
  isAllowed: (pair: number) => boolean = () => true,
): { counts: Float64Array; probs: Float64Array } {
  const letters = lattices.firstLetters.view();
  const widths = lattices.phoneWidths.view();
  const priors = Float64Array.from(widths, (width, pair) => +isAllowed(pair) * EXTRA_PHONE ** Math.max(0, width - 1));
  let probs = priors.map((prior, pair) => (widths[pair] === 0 ? EXTRA_PHONE * prior : prior));
  let counts: Float64Array = probs;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    counts = lattices.expectedCounts(probs);
    const totals = new Float64Array(lattices.corpus.graphemes.length);
    counts.forEach((count, pair) => (totals[letters[pair]] += count));
    probs = counts.map((count, pair) => (priors[pair] * count) / (totals[letters[pair]] + 1e-9) + 1e-30);
  }
  return { counts, probs };
}

/** The model that imitates given alignments, from the relative frequencies of their links. */
export function countedModel(
  corpus: Corpus,
  widthsOf: (example: number) => readonly number[] | undefined,
): AlignmentModel {
  const { spellings, pronunciations, bases } = corpus;
  const [chunks, pairs] = [new PairIndex(), new PairIndex()];
  const counts: number[] = [];
  const totals = new Float64Array(corpus.graphemes.length);
  corpus.folds.forEach((_, example) => {
    const letters = sequenceAt(spellings, example);
    let read = pronunciations.starts[example];
    widthsOf(example)?.forEach((width, i) => {
      let chunk = 0;
      for (let j = 0; j < width; j++) chunk = chunks.intern(chunk, bases[pronunciations.ids[read++]]) + 1;
      const pair = pairs.intern(letters[i], chunk);
      counts[pair] = (counts.at(pair) ?? 0) + 1;
      totals[letters[i]]++;
    });
  });
  const logProbs = Float64Array.from(pairs.pairs()[0], (letter, pair) => Math.log(counts[pair] / totals[letter]));
  return { bases, usualWidth: usualWidthOf(corpus), chunks, pairs, logProbs };
}

/** Finds the likeliest alignment of any word under a learned model. */
export class Aligner {
  private readonly chunks: PairTable;
  private readonly pairs: PairTable;
  private readonly unseen = Float64Array.from({ length: MOST_PHONES_A_LETTER + 1 }, (_, width) => unseenLogProb(width));
  private scores = new Float64Array(0);
  private steps = new Uint8Array(0);
  private chunkIds = new Int32Array(0);

  constructor(private readonly model: AlignmentModel) {
    this.chunks = new PairTable(model.chunks);
    this.pairs = new PairTable(model.pairs);
  }

  /** How many phones each letter takes; `undefined` if the word is past the limits. */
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

    for (let cell = 1; cell < (letters.length + 1) * row; cell++) scores[cell] = -Infinity;
    scores[0] = 0;
    for (let i = 0; i < letters.length; i++) {
      const leastAfter = phones.length - most * (letters.length - i - 1);
      for (let j = Math.max(0, leastAfter - most); j <= Math.min(phones.length, most * i); j++) {
        for (let width = Math.max(0, leastAfter - j); width <= most && j + width < row; width++) {
          const pair = this.pairs.find(letters[i], chunkIds[width * row + j]);
          const unseen = this.unseen[width];
          const score = scores[i * row + j] + (pair < 0 || logProbs[pair] < unseen ? unseen : logProbs[pair]);
          const cell = (i + 1) * row + j + width;
          // A tie goes to the earlier letter, so that every LL is L then silence.
          if (score < scores[cell] - TIE) continue;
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
