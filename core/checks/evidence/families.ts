import type { Corpus } from "../../align/corpus";
import { isSampled } from "../../evaluate/folds";
import { IntList } from "../../support/int-list";
import { firstWhere, sequenceAt, sharedInts, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";

const LEAST_STEM = 3;
const LONGEST_AFFIX = 4;
/** How many words on each side, in sorted order, are looked at for siblings. */
const WINDOW = 7;
const FAR = 80;
const ENOUGH_EXAMPLES = 50_000;
const ANY_CHANGE = 0;

/**
 * How the sound changes when one affix replaces another. Nothing is told what an affix is: a pair of endings that
 * many stems take, with the same change in their phones, is one.
 */
export interface FamilyCounts {
  /** The examples sorted by spelling, and by reversed spelling. */
  readonly orders: readonly Int32Array[];
  /** (hash of the two affixes, hash of their phones) to an index of `counts`. */
  readonly changes: PairSlots;
  readonly counts: Int32Array;
}

/** Another word that begins or ends as this one does. */
export interface Relative {
  /** Its pronunciations. */
  readonly examples: readonly number[];
  readonly fromEnd: boolean;
  /** How many letters they have in common. */
  readonly shared: number;
  /** Whether one of the two words is all within the other. */
  readonly nested: boolean;
  /** Hashes what is left of each word. */
  readonly affixes: number;
}

export function countFamilies(corpus: Corpus): FamilyCounts {
  const { spellings, pronunciations, folds } = corpus;
  const orders = [false, true].map((fromEnd) => {
    const spelled = Array.from(folds, (_, example) => {
      const letters = sequenceAt(spellings, example);
      return String.fromCharCode(...(fromEnd ? letters.reverse() : letters).slice(0, 1000));
    });
    return sharedInts(
      [...folds.keys()].sort((a, b) => (spelled[a] < spelled[b] ? -1 : spelled[a] > spelled[b] ? 1 : a - b)),
    );
  });
  const changes = new PairIndex();
  const counts = new IntList();
  const count = (affixes: number, change: number): void => {
    const id = changes.intern(affixes, change);
    if (id === counts.length) counts.push(0);
    counts.items[id]++;
  };
  const families = new Families(corpus, { orders, changes, counts: counts.view() });
  for (const example of orders[0]) {
    if (!isSampled(folds, example, ENOUGH_EXAMPLES)) continue;
    const [letters, phones] = [sequenceAt(spellings, example), sequenceAt(pronunciations, example)];
    // Which variant goes with which is not known, so words that have several teach nothing.
    if (families.examplesOf(letters).length > 1) continue;
    for (const { examples, affixes, fromEnd } of families.relativesOf(letters)) {
      if (examples.length > 1) continue;
      count(affixes, ANY_CHANGE);
      count(affixes, changeBetween(phones, pronunciations, examples[0], fromEnd));
    }
  }

  // What happens once says nothing, since an entry's own pair is always subtracted.
  const kept = new PairIndex();
  const [firsts, seconds] = changes.pairs();
  const keptCounts = counts.view().filter((seen, id) => seen > 1 && kept.intern(firsts[id], seconds[id]) >= 0);
  return { orders, changes: { slots: sharedInts(kept.slots), size: kept.size }, counts: sharedInts(keptCounts) };
}

export class Families {
  private readonly changes: PairIndex;

  constructor(
    private readonly corpus: Corpus,
    private readonly data: FamilyCounts,
  ) {
    this.changes = new PairIndex(data.changes);
  }

  /** The examples spelled just so. */
  examplesOf(letters: readonly number[]): number[] {
    const place = this.placeOf(letters, letters.length, false);
    return this.isWordAt(place, letters, false) ? this.runAt(place, false) : [];
  }

  /** The examples that begin with this letter. */
  examplesFrom(letter: number): Int32Array {
    return this.data.orders[0].subarray(this.placeOf([letter], 1, false), this.placeOf([letter + 1], 1, false));
  }

  /** Stems, compounds and siblings. */
  relativesOf(letters: readonly number[]): Relative[] {
    const relatives: Relative[] = [];
    if (letters.length < LEAST_STEM) return relatives;
    const { spellings } = this.corpus;
    for (const fromEnd of [false, true]) {
      const order = this.data.orders[+fromEnd];
      const consider = (place: number, shared: number): void => {
        const example = order[place];
        const length = lengthOf(spellings, example);
        const nested = shared === Math.min(length, letters.length);
        if (length + letters.length === 2 * shared) return;
        if (!nested && Math.max(length, letters.length) - shared > LONGEST_AFFIX) return;
        const affixes = hashOfRests(letters, spellings, example, shared, fromEnd);
        relatives.push({ examples: this.runAt(place, fromEnd), fromEnd, shared, nested, affixes });
      };
      const home = this.placeOf(letters, letters.length, fromEnd);
      const least = Math.max(LEAST_STEM, letters.length - LONGEST_AFFIX);
      for (let place = Math.max(0, home - WINDOW); place <= Math.min(order.length - 1, home + WINDOW); place++) {
        const shared = sharedLength(letters, spellings, order[place], fromEnd);
        const isStem = shared === lengthOf(spellings, order[place]);
        if (shared >= least && !isStem && !this.continuesRun(place, fromEnd)) consider(place, shared);
      }
      // An inflection may stand behind many longer words: FERNS after FERNANDEZ.
      for (let place = home + WINDOW + 1; place < Math.min(order.length, home + FAR) && !fromEnd; place++) {
        if (sharedLength(letters, spellings, order[place], fromEnd) < letters.length) break;
        const isShort = lengthOf(spellings, order[place]) <= letters.length + 2;
        if (isShort && !this.continuesRun(place, fromEnd)) consider(place, letters.length);
      }
      // A stem may stand far away, behind all its other forms. The word before says how long one can be.
      for (let place = home; place > 0;) {
        const length = sharedLength(letters, spellings, order[place - 1], fromEnd);
        if (length < LEAST_STEM) break;
        place = this.placeOf(letters, length, fromEnd, place);
        if (lengthOf(spellings, order[place]) === length) consider(place, length);
      }
    }
    return relatives;
  }

  /** How many other pairs of words have these affixes. */
  pairCount({ affixes }: Relative): number {
    return this.otherCount(affixes, ANY_CHANGE);
  }

  /** How many of those pairs differ in sound just as `phones` differs from the relative. */
  likePairCount({ affixes, examples, fromEnd }: Relative, phones: readonly number[]): number {
    let most = 0;
    for (const example of examples) {
      most = Math.max(
        most,
        this.otherCount(affixes, changeBetween(phones, this.corpus.pronunciations, example, fromEnd)),
      );
    }
    return most;
  }

  /** Whether the shorter word's phones, stress aside, are all within the longer's. */
  nestsIn({ examples, fromEnd, shared }: Relative, letters: readonly number[], phones: readonly number[]): boolean {
    const { pronunciations, bases } = this.corpus;
    return examples.some((example) => {
      const count = shared === letters.length ? phones.length : lengthOf(pronunciations, example);
      if (count > Math.min(phones.length, lengthOf(pronunciations, example))) return false;
      for (let i = 0; i < count; i++) {
        if (bases[phones[fromEnd ? phones.length - 1 - i : i]] !== bases[itemOf(pronunciations, example, i, fromEnd)])
          return false;
      }
      return true;
    });
  }

  private otherCount(affixes: number, change: number): number {
    const id = this.changes.find(affixes, change);
    return id < 0 ? 0 : this.data.counts[id] - 1;
  }

  /** Where the first `length` letters would stand in sorted order, looking no further than `end`. */
  private placeOf(letters: readonly number[], length: number, fromEnd: boolean, end?: number): number {
    const order = this.data.orders[+fromEnd];
    const { spellings } = this.corpus;
    return firstWhere(end ?? order.length, (place) => {
      const shared = sharedLength(letters, spellings, order[place], fromEnd);
      if (shared >= length) return true;
      if (shared === lengthOf(spellings, order[place])) return false;
      return itemOf(spellings, order[place], shared, fromEnd) > letters[fromEnd ? letters.length - 1 - shared : shared];
    });
  }

  private isWordAt(place: number, letters: readonly number[], fromEnd: boolean): boolean {
    const { length } = letters;
    const example = this.data.orders[+fromEnd].at(place);
    const { spellings } = this.corpus;
    return (
      example !== undefined &&
      lengthOf(spellings, example) === length &&
      sharedLength(letters, spellings, example, fromEnd) === length
    );
  }

  private continuesRun(place: number, fromEnd: boolean): boolean {
    const order = this.data.orders[+fromEnd];
    const { spellings, folds } = this.corpus;
    if (place === 0 || place >= order.length || folds[order[place]] !== folds[order[place - 1]]) return false;
    const letters = sequenceAt(spellings, order[place]);
    return this.isWordAt(place - 1, letters, fromEnd);
  }

  /** The examples from `place` on that have one spelling. */
  private runAt(place: number, fromEnd: boolean): number[] {
    const order = this.data.orders[+fromEnd];
    const run = [order[place]];
    while (this.continuesRun(++place, fromEnd)) run.push(order[place]);
    return run;
  }
}

function lengthOf({ starts }: Packed, index: number): number {
  return starts[index + 1] - starts[index];
}

function itemOf({ starts, ids }: Packed, index: number, i: number, fromEnd: boolean): number {
  return ids[fromEnd ? starts[index + 1] - 1 - i : starts[index] + i];
}

function sharedLength(own: readonly number[], others: Packed, index: number, fromEnd: boolean): number {
  const most = Math.min(own.length, lengthOf(others, index));
  let shared = 0;
  while (shared < most && own[fromEnd ? own.length - 1 - shared : shared] === itemOf(others, index, shared, fromEnd))
    shared++;
  return shared;
}

/** Hashes what is left of two sequences past the part that they share. Never ANY_CHANGE. */
function hashOfRests(own: readonly number[], others: Packed, index: number, shared: number, fromEnd: boolean): number {
  const mix = (hash: number, id: number): number => Math.imul(hash ^ (hash >>> 15) ^ (id + 2), 0x9e3779b1);
  let hash = fromEnd ? 0x51ed27 : 0x2545f4;
  for (let i = shared; i < own.length; i++) hash = mix(hash, own[fromEnd ? own.length - 1 - i : i]);
  hash = mix(hash, -1);
  for (let i = shared; i < lengthOf(others, index); i++) hash = mix(hash, itemOf(others, index, i, fromEnd));
  return hash || 1;
}

function changeBetween(phones: readonly number[], others: Packed, example: number, fromEnd: boolean): number {
  return hashOfRests(phones, others, example, sharedLength(phones, others, example, fromEnd), fromEnd);
}
