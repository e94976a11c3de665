import type { Corpus } from "../../align/corpus";
import type { Sound } from "../../phones/phone-set";
import type { Ids } from "../../support/packed";

/** The stress of each syllable, as a digit: `102` is primary, none, secondary. */
export type Pattern = string;

export const LEVELS = 3;

export function marksStress({ sounds }: Pick<Corpus, "sounds">): boolean {
  return sounds.some(({ stress }) => stress);
}

/** A mark on a consonant, as at the start of a syllable in IPA, counts for the next vowel. */
export function stressPattern(phones: Ids, sounds: readonly Sound[]): Pattern {
  let pattern = "";
  let waiting = 0;
  for (let i = 0; i < phones.length; i++) {
    const { stress, vowel } = sounds[phones[i]];
    if (stress) {
      if (waiting > 0) pattern += String(waiting);
      waiting = stress;
    }
    if (!vowel) continue;
    pattern += String(waiting);
    waiting = 0;
  }
  return waiting > 0 ? pattern + String(waiting) : pattern;
}

export function placesWhere(symbols: readonly number[], holds: (symbol: number) => boolean | undefined): number[] {
  return symbols.flatMap((symbol, place) => (holds(symbol) ? [place] : []));
}

export function patternInWords(pattern: Pattern): string {
  return Array.from(pattern, (level) => ["unstressed", "primary", "secondary"][Number(level)]).join(", ") || "none";
}
