import type { Corpus } from "../../align/corpus";
import { isSampled } from "../../align/folds";
import { mixed } from "../../support/hash";
import { IntList } from "../../support/int-list";
import { sequenceAt, sharedInts, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import { itemOf, lengthOf, sharedLength, sortSpellings, SpellingOrder, type SortedSpellings } from "./spelling-order";

const LEAST_STEM = 3;
const LONGEST_AFFIX = 4;
/** How many words on each side, in sorted order, are looked at for siblings. */
const WINDOW = 7;
const FAR = 80;
const ENOUGH_EXAMPLES = 50_000;
/** Beside the hashes of changes: the count of them all, and that of the commonest. */
const ANY_CHANGE = 0;
const USUAL_CHANGE = -1;

/**
 * How the sound changes when one affix replaces another. Nothing is told what an affix is: a pair of endings that
 * many stems take, with the same change in their phones, is one.
 */
export interface FamilyCounts {
  /** From the start, and from the end. */
  readonly orders: readonly SortedSpellings[];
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
  const orders = [false, true].map((fromEnd) => sortSpellings(corpus, fromEnd));
  const changes = new PairIndex();
  const counts = new IntList();
  const count = (affixes: number, change: number, most = Infinity): number => {
    const id = changes.intern(affixes, change);
    if (id === counts.length) counts.push(0);
    return counts.items[id] < most ? ++counts.items[id] : counts.items[id];
  };
  const families = new Families(corpus, { orders, changes, counts: counts.view() });
  for (const example of orders[0].examples) {
    if (!isSampled(folds, example, ENOUGH_EXAMPLES)) continue;
    const [letters, phones] = [sequenceAt(spellings, example), sequenceAt(pronunciations, example)];
    // Which variant goes with which is not known, so words that have several teach nothing.
    if (families.examplesOf(letters).length > 1) continue;
    for (const { examples, affixes, fromEnd } of families.relativesOf(letters)) {
      if (examples.length > 1) continue;
      count(affixes, ANY_CHANGE);
      const seen = count(affixes, changeBetween(phones, pronunciations, examples[0], fromEnd));
      if (seen > 1 && !fromEnd) count(affixes, USUAL_CHANGE, seen - 1);
    }
  }

  // What happens once says nothing, since an entry's own pair is always subtracted.
  const kept = new PairIndex();
  const [firsts, seconds] = changes.pairs();
  const keptCounts = counts.view().filter((seen, id) => seen > 1 && kept.intern(firsts[id], seconds[id]) >= 0);
  return { orders, changes: { slots: sharedInts(kept.slots), size: kept.size }, counts: sharedInts(keptCounts) };
}

export class Families {
  readonly orders: readonly SpellingOrder[];
  private readonly changes: PairIndex;

  constructor(
    private readonly corpus: Corpus,
    private readonly data: FamilyCounts,
  ) {
    this.orders = data.orders.map((sorted) => new SpellingOrder(corpus, sorted));
    this.changes = new PairIndex(data.changes);
  }

  /** The examples spelled just so. */
  examplesOf(letters: readonly number[]): number[] {
    const [order] = this.orders;
    const place = order.placeOf(letters);
    const isWord =
      place < order.examples.length &&
      order.lengthAt(place) === letters.length &&
      order.sharedAt(place, letters) === letters.length;
    return isWord ? order.runAt(place) : [];
  }

  /** Stems, compounds and siblings. */
  relativesOf(letters: readonly number[], orders = this.orders): Relative[] {
    const relatives: Relative[] = [];
    if (letters.length < LEAST_STEM) return relatives;
    const { spellings } = this.corpus;
    for (const order of orders) {
      const { fromEnd, examples } = order;
      const consider = (place: number, shared: number): void => {
        const length = order.lengthAt(place);
        const nested = shared === Math.min(length, letters.length);
        if (length + letters.length === 2 * shared) return;
        if (!nested && Math.max(length, letters.length) - shared > LONGEST_AFFIX) return;
        const affixes = hashOfRests(letters, spellings, examples[place], shared, fromEnd);
        relatives.push({ examples: order.runAt(place), fromEnd, shared, nested, affixes });
      };
      const home = order.placeOf(letters);
      const least = Math.max(LEAST_STEM, letters.length - LONGEST_AFFIX);
      let place = home;
      while (place > Math.max(0, home - WINDOW) && order.sharedAt(place - 1, letters) >= least) place--;
      for (; place < Math.min(examples.length, home + (fromEnd ? WINDOW + 1 : FAR)); place++) {
        const [shared, length] = [order.sharedAt(place, letters), order.lengthAt(place)];
        const isNear = place <= home + WINDOW;
        if (shared < (isNear ? least : letters.length)) break;
        // An inflection may stand behind many longer words: FERNS after FERNANDEZ.
        const isWanted = isNear ? shared < length : length <= letters.length + 2;
        if (isWanted && !order.continuesRun(place)) consider(place, shared);
      }
      // A stem may stand far away, behind all its other forms. The word before says how long one can be.
      let length = home > 0 ? order.sharedAt(home - 1, letters) : 0;
      for (; length >= LEAST_STEM; length = order.shared[place]) {
        place = order.placeOf(letters, length);
        if (order.lengthAt(place) === length) consider(place, length);
      }
    }
    return relatives;
  }

  /** How many other pairs of words have these affixes. */
  pairCount({ affixes }: Relative): number {
    return this.otherCount(affixes, ANY_CHANGE);
  }

  /** For a relative that begins alike: how many of those pairs differ in sound in the commonest way. */
  usualPairCount({ affixes }: Relative): number {
    return this.otherCount(affixes, USUAL_CHANGE) + 1;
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
}

/** Hashes what is left of two sequences past the part that they share. Never ANY_CHANGE. */
function hashOfRests(own: readonly number[], others: Packed, index: number, shared: number, fromEnd: boolean): number {
  let hash = fromEnd ? 0x51ed27 : 0x2545f4;
  for (let i = shared; i < own.length; i++) hash = mixed(hash, own[fromEnd ? own.length - 1 - i : i]);
  hash = mixed(hash, -1);
  for (let i = shared; i < lengthOf(others, index); i++) hash = mixed(hash, itemOf(others, index, i, fromEnd));
  return hash || 1;
}

function changeBetween(phones: readonly number[], others: Packed, example: number, fromEnd: boolean): number {
  return hashOfRests(phones, others, example, sharedLength(phones, others, example, fromEnd), fromEnd);
}
