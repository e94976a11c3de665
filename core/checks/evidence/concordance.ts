import type { AlignedCorpus } from "../../align/aligned-corpus";
import { groupByKey, sequenceCount, type Packed } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { BOUNDARY } from "../../learners/default-refine/patterns";

/** Contexts are compared up to this many letters on each side. */
export const REACH = 5;

/** Another word that has the same letter, with `left` and `right` letters around it the same too; an edge counts as one. */
export type Visitor = (example: number, link: number, left: number, right: number) => void;

/** Finds how the rest of the lexicon says a letter in a context. */
export class Concordance {
  /** Words with a BOUNDARY between each two. */
  private readonly text: Int32Array;
  private readonly links: Int32Array;
  private readonly examples: Int32Array;
  private readonly pairs = new PairIndex();
  private readonly placesOfPair: Packed;

  constructor({ spellings, links }: AlignedCorpus) {
    const size = spellings.ids.length + sequenceCount(spellings) + 1;
    this.text = new Int32Array(size).fill(BOUNDARY);
    this.links = new Int32Array(size).fill(-1);
    this.examples = new Int32Array(size);
    for (let example = 0; example < sequenceCount(spellings); example++) {
      for (let i = spellings.starts[example]; i < spellings.starts[example + 1]; i++) {
        this.text[i + example + 1] = spellings.ids[i];
        this.links[i + example + 1] = links.ids[i];
        this.examples[i + example + 1] = example;
      }
    }
    const keys = new Int32Array(size - 1);
    for (let place = 0; place < keys.length; place++)
      keys[place] = this.pairs.intern(this.text[place], this.text[place + 1]);
    this.placesOfPair = groupByKey(keys, this.pairs.size);
  }

  /** Visits each occurrence of `letters[position]` that shares at least one neighbour with it. */
  visit(letters: readonly number[], position: number, visitor: Visitor): void {
    const { text } = this;
    const word = [BOUNDARY, ...letters, BOUNDARY];
    const focus = position + 1;
    const [mostLeft, mostRight] = [Math.min(REACH, focus), Math.min(REACH, word.length - 1 - focus)];
    for (let shift = 0; shift < 2; shift++) {
      const pair = this.pairs.find(word[focus - shift], word[focus - shift + 1]);
      if (pair < 0) continue;
      const { starts, ids } = this.placesOfPair;
      for (let i = starts[pair]; i < starts[pair + 1]; i++) {
        const place = ids[i] + shift;
        let right = 0;
        while (right < mostRight && text[place + right + 1] === word[focus + right + 1]) right++;
        // The first pass has met those that also share the next letter.
        if ((shift === 1 && right > 0) || this.links[place] < 0) continue;
        let left = 0;
        while (left < mostLeft && text[place - left - 1] === word[focus - left - 1]) left++;
        visitor(this.examples[place], this.links[place], left, right);
      }
    }
  }
}
