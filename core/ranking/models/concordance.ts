import type { AlignedCorpus } from "../../align/aligned-corpus";
import { BOUNDARY } from "../../learners/default-refine/patterns";
import { firstWhere, groupByKey, sequenceCount, sharedInts, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import type { JointModel } from "./joint-model";

/** Contexts are compared up to this many letters on each side. */
const REACH = 4;
/** A commoner run of letters is sampled, or the cost of a check would grow with the square of the lexicon. */
const MOST_VISITS = 30_000;

/** Where each pair of adjacent letters stands. */
export interface ConcordanceIndex {
  /** Words with a BOUNDARY between each two; `links` and `examples` run beside it. */
  readonly text: Int32Array;
  readonly links: Int32Array;
  readonly examples: Int32Array;
  readonly pairs: PairSlots;
  /** In the order of the letter that follows the pair. */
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
  for (let place = 0; place < keys.length; place++) keys[place] = letterAt(text, place + 2) - BOUNDARY;
  const byThird = groupByKey(keys, corpus.graphemes.length - BOUNDARY).ids;
  for (let i = 0; i < keys.length; i++) keys[i] = pairs.intern(text[byThird[i]], text[byThird[i] + 1]);
  const placesOfPair = groupByKey(keys, pairs.size);
  for (let i = 0; i < keys.length; i++) placesOfPair.ids[i] = byThird[placesOfPair.ids[i]];
  return { text, links, examples, pairs, placesOfPair };
}

function letterAt(text: Int32Array, place: number): number {
  return place < text.length ? text[place] : BOUNDARY;
}

/** Finds how the rest of the lexicon says a letter in a context. */
export class Concordance {
  private readonly pairs: PairIndex;
  /** At twice a pair's id for its first letter, and at the next index for its second. Counted when first needed. */
  private readonly linksOfPair = new Map<number, Int32Array>();

  constructor(
    private readonly index: ConcordanceIndex,
    private readonly joint: Pick<JointModel, "corpus" | "heldOut">,
  ) {
    this.pairs = new PairIndex(index.pairs);
  }

  /** Visits each occurrence of `letters[position]` that shares at least `least` neighbours with it. Two is far quicker. */
  visit(letters: readonly number[], position: number, least: 1 | 2, visitor: Visitor): void {
    const { text, links, examples } = this.index;
    const { heldOut } = this.joint;
    const word = [BOUNDARY, ...letters, BOUNDARY];
    const focus = position + 1;
    const [mostLeft, mostRight] = [Math.min(REACH, focus), Math.min(REACH, word.length - 1 - focus)];
    for (let shift = Math.max(0, least - mostRight); shift <= Math.min(least, mostLeft); shift++) {
      const places = this.placesOf(word.slice(focus - shift, focus - shift + least + 1));
      const stride = Math.ceil(places.length / MOST_VISITS);
      for (let i = 0; i < places.length; i += stride) {
        const place = places[i] + shift;
        let right = 0;
        while (right < mostRight && text[place + right + 1] === word[focus + right + 1]) right++;
        // An earlier pass has met those that share more to the right.
        if ((shift > 0 && right > least - shift) || links[place] < 0 || !heldOut.sees(examples[place])) continue;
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
    this.visit(letters, position, 2, (_, link, left, right) => {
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
    // Contexts of one letter are too common to visit.
    for (const shift of [0, 1]) {
      const pair = [BOUNDARY, ...letters, BOUNDARY].slice(position + 1 - shift, position + 3 - shift);
      const cell = cells[shift === 0 ? 1 : side];
      cell.all = cell.expected = cell.alike = 0;
      this.countInPair(pair, shift, (link, count) => {
        cell.all += count;
        if (link === expected) cell.expected += count;
        else if (link === written) cell.alike += count;
      });
    }
    return cells.slice(1).filter(({ all }) => all > 0);
  }

  /** The links of `pair[shift]` wherever the pair stands; those that are held out are given again, to be subtracted. */
  private countInPair(pair: readonly number[], shift: number, count: (link: number, times: number) => void): void {
    const { text, links } = this.index;
    const { firstLinks, spellings } = this.joint.corpus;
    const id = this.pairs.find(pair[0], pair[1]);
    if (id < 0) return;
    const first = firstLinks[pair[shift]];
    let counts = this.linksOfPair.get(2 * id + shift);
    if (!counts) {
      this.linksOfPair.set(2 * id + shift, (counts = new Int32Array(firstLinks[pair[shift] + 1] - first)));
      for (const place of this.placesOf(pair)) if (links[place + shift] >= 0) counts[links[place + shift] - first]++;
    }
    for (let i = 0; i < counts.length; i++) count(first + i, counts[i]);
    const { starts } = spellings;
    for (const example of this.joint.heldOut.unseen()) {
      for (let place = starts[example] + example; place <= starts[example + 1] + example; place++) {
        if (text[place] === pair[0] && text[place + 1] === pair[1] && links[place + shift] >= 0)
          count(links[place + shift], -1);
      }
    }
  }

  /** Where a run of two or three letters starts. */
  private placesOf(run: readonly number[]): Int32Array {
    const { text, placesOfPair } = this.index;
    const { starts, ids } = placesOfPair;
    const pair = this.pairs.find(run[0], run[1]);
    const places = pair < 0 ? ids.subarray(0, 0) : ids.subarray(starts[pair], starts[pair + 1]);
    if (run.length === 2) return places;
    const firstFrom = (third: number): number =>
      firstWhere(places.length, (i) => letterAt(text, places[i] + 2) >= third);
    return places.subarray(firstFrom(run[2]), firstFrom(run[2] + 1));
  }
}
