import { NOTHING } from "./units";

/** A pronunciation as the phones, or units, of each letter. */
export type Chunks = readonly (readonly number[])[];

/** The most pronunciations that one word's compounds are spelled out into. */
const MOST_EXPANSIONS = 64;

/** Merges a word's variants into compound phones (section 4.3.1), and numbers the compounds after the phones. */
export class Compounds {
  readonly members: (readonly number[])[] = [];
  private readonly ids = new Map<string, number>();

  constructor(private readonly phoneCount: number) {}

  /**
   * The first variant, with a compound wherever another differs from it in one phone. A variant is left out if it
   * differs in more, or if its compound would combine with the others into a pronunciation that is not listed.
   */
  merge([first, ...others]: readonly Chunks[]): Chunks {
    if (others.length === 0) return first;
    const listed = new Set([first, ...others].map((variant) => variant.flat().join()));
    const firstSlots = slotsOf(first);
    let slots = firstSlots;
    for (const other of others) {
      const compound = compoundBetween(firstSlots, slotsOf(other));
      if (!compound) continue;
      const merged = [...slots.filter(({ place }) => place !== compound.place), compound].sort(
        (a, b) => a.place - b.place,
      );
      const choices = expansions(merged.map(({ phones }) => phones));
      const isWider = choices.length > expansions(slots.map(({ phones }) => phones)).length;
      if (isWider && choices.every((phones) => listed.has(phones.join()))) slots = merged;
    }
    return first.map((_, i) => slots.filter(({ letter }) => letter === i).map(({ phones }) => this.unitOf(phones)));
  }

  private unitOf(phones: readonly number[]): number {
    if (phones.length === 1) return phones[0];
    const key = phones.toSorted((a, b) => a - b).join();
    const unit = this.ids.get(key) ?? this.phoneCount + this.members.push(phones) - 1;
    this.ids.set(key, unit);
    return unit;
  }
}

/** Every way to take one member of each unit, the first members first. */
export function expansions(units: readonly (readonly number[])[]): number[][] {
  let all: number[][] = [[]];
  for (const members of units) {
    all = members
      .flatMap((phone) => all.map((start) => (phone === NOTHING ? start : [...start, phone])))
      .slice(0, MOST_EXPANSIONS);
  }
  return all;
}

interface Slot {
  /** Among the first variant's phones; a phone that it lacks is half-way between two. */
  readonly place: number;
  readonly letter: number;
  readonly phones: readonly number[];
}

function slotsOf(chunks: Chunks): Slot[] {
  return chunks
    .flatMap((phones, letter) => phones.map((phone) => ({ letter, phones: [phone] })))
    .map((slot, place) => ({ ...slot, place }));
}

/** The one compound that makes `first` cover `other` too, if one does. */
function compoundBetween(first: readonly Slot[], other: readonly Slot[]): Slot | undefined {
  const shorter = Math.min(first.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && first[start].phones[0] === other[start].phones[0]) start++;
  while (start + end < shorter && first.at(-1 - end)?.phones[0] === other.at(-1 - end)?.phones[0]) end++;
  const [ours, theirs] = [first, other].map((slots) => slots.slice(start, slots.length - end));
  if (ours.length > 1 || theirs.length > 1 || ours.length + theirs.length === 0) return undefined;
  if (ours.length === 1) return { ...ours[0], phones: [ours[0].phones[0], theirs.at(0)?.phones[0] ?? NOTHING] };
  const [earliest, latest] = [start > 0 ? first[start - 1].letter : 0, first.at(start)?.letter ?? Infinity];
  const letter = Math.min(latest, Math.max(earliest, theirs[0].letter));
  return { place: start - 0.5, letter, phones: [theirs[0].phones[0], NOTHING] };
}
