import type { Entry } from "../../formats/block";
import { isSpokenWord } from "../../formats/fillers";
import type { Reference } from "../../lexicon/reference";
import { phoneticDistance } from "../../phones/features";
import type { Notation } from "../../phones/notation";
import { composed } from "../../support/text";
import { hasMarks } from "./typed-phones";

/** A phone more or less costs 1, and another phone from this much up to 1, by how unlike it is. */
const LEAST_SUBSTITUTION = 0.25;
const OTHER_MARKS = 0.1;
/** A longer word may differ by more and still sound alike. */
const REACH_A_PHONE = 0.2;
const BLOCKS_A_STEP = 2000;

export interface SoundAlike {
  readonly entry: Entry;
  /** 0 for a homophone. */
  readonly distance: number;
}

/** The entries that sound most like the symbols, nearest first and then in file order. Marks count only if it has any. */
export function* soundAlikes(
  lexicons: readonly Reference[],
  symbols: readonly string[],
): Generator<void, SoundAlike[]> {
  const { notation } = lexicons[0];
  const reach = Math.max(1, REACH_A_PHONE * notation.phones(symbols).length);
  const distanceTo = measureFrom(symbols, notation, reach);
  const found: SoundAlike[] = [];
  for (const { blocks } of lexicons) {
    for (let index = 0; index < blocks.length; index++) {
      for (const entry of blocks[index].entries) {
        const distance = entry.symbols.length > 0 ? distanceTo(entry.symbols) : Infinity;
        if (distance <= reach && isSpokenWord(entry)) found.push({ entry, distance });
      }
      if (index % BLOCKS_A_STEP === 0) yield;
    }
  }
  return found.sort((a, b) => a.distance - b.distance);
}

export function homophonesOf(lexicons: readonly Reference[], symbols: readonly string[]): Entry[] {
  const distanceTo = measureFrom(symbols, lexicons[0].notation, 0);
  return lexicons.flatMap((lexicon) =>
    lexicon.entries().filter((entry) => distanceTo(entry.symbols) === 0 && isSpokenWord(entry)),
  );
}

/** An edit distance, given up as soon as it must pass `reach`. */
function measureFrom(
  symbols: readonly string[],
  notation: Notation,
  reach: number,
): (other: readonly string[]) => number {
  const wanted = notation.phones(symbols);
  const sounds = wanted.map((phone) => notation.soundOfPhone(phone));
  const otherMarks = hasMarks(symbols, notation) ? OTHER_MARKS : 0;
  const costs = new Map<string, number[]>();
  const costsOf = (phone: string): number[] => {
    const { base, ipa } = notation.soundOfPhone(phone);
    const own = sounds.map((sound, i) => {
      if (composed(sound.base) === composed(base)) return composed(wanted[i]) === composed(phone) ? 0 : otherMarks;
      const unlike = ipa === undefined || sound.ipa === undefined ? 1 : phoneticDistance(ipa, sound.ipa);
      return LEAST_SUBSTITUTION + (1 - LEAST_SUBSTITUTION) * unlike;
    });
    costs.set(phone, own);
    return own;
  };
  const row = new Float64Array(wanted.length + 1);
  return (other) => {
    if (other.length < wanted.length - reach) return Infinity;
    const phones = notation.phones(other);
    if (Math.abs(phones.length - wanted.length) > reach) return Infinity;
    for (let i = 0; i < row.length; i++) row[i] = i;
    for (const phone of phones) {
      const substitutions = costs.get(phone) ?? costsOf(phone);
      let diagonal = row[0]++;
      let least = row[0];
      for (let i = 1; i < row.length; i++) {
        const cost = Math.min(diagonal + substitutions[i - 1], row[i] + 1, row[i - 1] + 1);
        diagonal = row[i];
        least = Math.min(least, (row[i] = cost));
      }
      if (least > reach) return Infinity;
    }
    return row[wanted.length];
  };
}
