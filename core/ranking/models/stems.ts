import type { Corpus } from "../../align/corpus";
import { mixed } from "../../support/hash";
import { sequenceAt, sharedInts } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import { Tally } from "../../support/tally";
import type { SortedSpellings } from "./spelling-order";

const LEAST_STEM = 4;
const LONGEST_ENDING = 7;
/** An ending is productive if it follows a shared beginning in one of so many words, and at least so often. */
const PRODUCTIVE = { oneIn: 600, least: 4 };

/** What it takes to find any word's stem. Endings and stems are hashed. */
export interface StemData {
  readonly endings: PairSlots;
  /** The beginnings that two or more words have before a productive ending, or alone. */
  readonly stems: PairSlots;
  /** For each example, the key of its stem. Words with the same key are a family. */
  readonly keys: Int32Array;
}

/** Nothing is told what an ending is: it is what often remains where a word parts from its nearest neighbour. */
export function findStems(corpus: Corpus, { examples, shared }: SortedSpellings): StemData {
  const words: number[][] = [];
  const rests = new Tally<number>();
  for (let place = 0; place < examples.length; place++) {
    const letters = sequenceAt(corpus.spellings, examples[place]);
    if (shared[place] === letters.length && place > 0) continue;
    words.push(letters);
    const start = Math.max(shared[place], shared.at(place + 1) ?? 0);
    if (start >= LEAST_STEM && start < letters.length) rests.add(letters.slice(start).reduceRight(mixed, 0));
  }
  const endings = keysFrom(rests, Math.max(PRODUCTIVE.least, words.length / PRODUCTIVE.oneIn));
  const beginnings = new Tally<number>();
  for (const letters of words) {
    beginnings.add(hashOf(letters, letters.length));
    for (const length of stemLengths(endings, letters, letters.length)) beginnings.add(hashOf(letters, length));
  }
  const data = { endings, stems: keysFrom(beginnings, 2), keys: sharedInts(examples.length) };
  const stems = new Stems(data);
  for (let example = 0; example < examples.length; example++)
    data.keys[example] = stems.keyOf(sequenceAt(corpus.spellings, example));
  return data;
}

export class Stems {
  private readonly endings: PairIndex;
  private readonly stems: PairIndex;

  constructor(data: StemData) {
    this.endings = new PairIndex(data.endings);
    this.stems = new PairIndex(data.stems);
  }

  /** Like a fold, it is never negative. MAKEOVER, MAKEOVERS and MAKEOVER'S have the same. */
  keyOf(letters: readonly number[]): number {
    const isStem = (length: number): boolean => this.stems.find(hashOf(letters, length), 0) >= 0;
    let length = letters.length;
    for (let next: number | undefined = length; next !== undefined;) {
      length = next;
      next = stemLengths(this.endings, letters, length).findLast(isStem);
    }
    return hashOf(letters, length) >>> 2;
  }
}

/** What is left of the first `length` letters without each productive ending that they have, the longest first. */
function stemLengths(endings: PairIndex, letters: readonly number[], length: number): number[] {
  const lengths: number[] = [];
  for (let start = length - 1, hash = 0; start >= Math.max(LEAST_STEM, length - LONGEST_ENDING); start--) {
    hash = mixed(hash, letters[start]);
    if (endings.find(hash, 0) >= 0) lengths.push(start);
  }
  return lengths;
}

function hashOf(letters: readonly number[], length: number): number {
  let hash = 1;
  for (let i = 0; i < length; i++) hash = mixed(hash, letters[i]);
  return hash ^ (hash >>> 16);
}

function keysFrom(counts: Tally<number>, least: number): PairIndex {
  const keys = new PairIndex();
  for (const [key, count] of counts) if (count >= least) keys.intern(key, 0);
  return keys;
}
