import type { AlignedCorpus } from "../../align/aligned-corpus";
import { BOUNDARY } from "../../learners/default-refine/patterns";
import { groupByKey, sequenceCount, sharedInts, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import type { HeldOut } from "./held-out";

/** Contexts are compared up to this many letters on each side. */
const REACH = 4;
/** A commoner pair of letters is sampled, or the cost of a check would grow with the square of the lexicon. */
const MOST_VISITS = 30_000;

/** Where each pair of adjacent letters stands. */
export interface ConcordanceIndex {
  /** Words with a BOUNDARY between each two; `links` and `examples` run beside it. */
  readonly text: Int32Array;
  readonly links: Int32Array;
  readonly examples: Int32Array;
  readonly pairs: PairSlots;
  readonly placesOfPair: Packed;
}

/** Another word that has the same letter, with `left` and `right` letters around it the same too; an edge counts as one. */
export type Visitor = (example: number, link: number, left: number, right: number) => void;

/** How often a letter stands in one context, and how often it has each of two links there. */
export interface ContextCounts {
  readonly left: number;
  readonly right: number;
  all: number;
  expected: number;
  alike: number;
}

export function indexLetters(corpus: AlignedCorpus): ConcordanceIndex {
  const { spellings } = corpus;
  const size = spellings.ids.length + sequenceCount(spellings) + 1;
  const [text, links, examples] = [sharedInts(size).fill(BOUNDARY), sharedInts(size).fill(-1), sharedInts(size)];
  for (let example = 0; example < sequenceCount(spellings); example++) {
    for (let i = spellings.starts[example]; i < spellings.starts[example + 1]; i++) {
      text[i + example + 1] = spellings.ids[i];
      links[i + example + 1] = corpus.links.ids[i];
      examples[i + example + 1] = example;
    }
  }
  const pairs = new PairIndex();
  const keys = new Int32Array(size - 1);
  for (let place = 0; place < keys.length; place++) keys[place] = pairs.intern(text[place], text[place + 1]);
  return { text, links, examples, pairs, placesOfPair: groupByKey(keys, pairs.size) };
}

/** Finds how the rest of the lexicon says a letter in a context. */
export class Concordance {
  private readonly pairs: PairIndex;

  constructor(
    private readonly index: ConcordanceIndex,
    private readonly heldOut: HeldOut,
  ) {
    this.pairs = new PairIndex(index.pairs);
  }

  /** Visits each occurrence of `letters[position]` that shares at least one neighbour with it. */
  visit(letters: readonly number[], position: number, visitor: Visitor): void {
    const { text, links, examples, placesOfPair } = this.index;
    const { starts, ids } = placesOfPair;
    const word = [BOUNDARY, ...letters, BOUNDARY];
    const focus = position + 1;
    const [mostLeft, mostRight] = [Math.min(REACH, focus), Math.min(REACH, word.length - 1 - focus)];
    for (let shift = 0; shift < 2; shift++) {
      const pair = this.pairs.find(word[focus - shift], word[focus - shift + 1]);
      if (pair < 0) continue;
      const stride = Math.ceil((starts[pair + 1] - starts[pair]) / MOST_VISITS);
      for (let i = starts[pair]; i < starts[pair + 1]; i += stride) {
        const place = ids[i] + shift;
        let right = 0;
        while (right < mostRight && text[place + right + 1] === word[focus + right + 1]) right++;
        // The first pass has met those that also share the next letter.
        if ((shift === 1 && right > 0) || links[place] < 0 || !this.heldOut.sees(examples[place])) continue;
        let left = 0;
        while (left < mostLeft && text[place - left - 1] === word[focus - left - 1]) left++;
        visitor(examples[place], links[place], left, right);
      }
    }
  }

  /** The counts of every context of the letter that occurs elsewhere. */
  tally(letters: readonly number[], position: number, expected: number, written: number): ContextCounts[] {
    const side = REACH + 1;
    const cells = Array.from({ length: side * side }, (_, at) => ({
      left: Math.floor(at / side),
      right: at % side,
      all: 0,
      expected: 0,
      alike: 0,
    }));
    this.visit(letters, position, (_, link, left, right) => {
      const cell = cells[left * side + right];
      cell.all++;
      if (link === expected) cell.expected++;
      else if (link === written) cell.alike++;
    });
    // An occurrence counts in every context that is narrower than the one it shares.
    const absorb = (cell: ContextCounts, wider: ContextCounts): void => {
      cell.all += wider.all;
      cell.expected += wider.expected;
      cell.alike += wider.alike;
    };
    for (let at = cells.length - 2; at >= 0; at--) if (cells[at].right < REACH) absorb(cells[at], cells[at + 1]);
    for (let at = cells.length - side - 1; at >= 0; at--) absorb(cells[at], cells[at + side]);
    return cells.slice(1).filter(({ all }) => all > 0);
  }
}
