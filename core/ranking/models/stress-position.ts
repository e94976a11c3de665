import type { Corpus } from "../../align/corpus";
import { mixed } from "../../support/hash";
import { EventKind, type AddEvent, type CountEvent } from "./events";

/** So many letters at each end of the word are a context for its stress. */
const REACH = 6;
/** Words with more syllables are stressed much like those with so many. */
const MOST_SYLLABLES = 4;
/** A longer context overrules a shorter one when it has about so many families. */
const SMOOTHING = 3;

/** The places of a word's vowels, and which of them has the primary stress. */
export interface StressPattern {
  readonly vowels: readonly number[];
  readonly stressed: number;
}

/** `undefined` unless there are several syllables and one primary stress, unlike in many compounds and initials. */
export function stressPatternOf({ sounds }: Corpus, phones: readonly number[]): StressPattern | undefined {
  const vowels: number[] = [];
  let stressed = -1;
  for (let at = 0; at < phones.length; at++) {
    const { stress, vowel } = sounds[phones[at]];
    if (stress === 1 && stressed >= 0) return undefined;
    if (stress === 1) stressed = vowels.length;
    if (vowel) vowels.push(at);
  }
  return vowels.length > 1 && stressed >= 0 && stressed < vowels.length ? { vowels, stressed } : undefined;
}

export function addStressEvents(
  corpus: Corpus,
  letters: readonly number[],
  phones: readonly number[],
  add: AddEvent,
): void {
  const pattern = stressPatternOf(corpus, phones);
  if (!pattern) return;
  const { vowels, stressed } = pattern;
  for (const context of contextsOf(letters, vowels.length, true)) add(context, vowels.length - 1 - stressed);
  for (const context of contextsOf(letters, vowels.length, false)) add(context, stressed);
}

/** For each syllable, the probability of the primary stress: by the word's ending, and by its ending and beginning. */
export function stressProbabilities(
  count: CountEvent,
  letters: readonly number[],
  syllableCount: number,
): { byEnding: number[]; byBoth: number[] } {
  const estimate = (contexts: readonly number[]): number[] => {
    const probs = new Array<number>(syllableCount).fill(1 / syllableCount);
    const counts = probs.slice();
    for (const context of contexts) {
      let total = 0;
      for (let i = 0; i < syllableCount; i++) total += counts[i] = count(context, i);
      if (total === 0) break;
      for (let i = 0; i < syllableCount; i++) probs[i] = (counts[i] + SMOOTHING * probs[i]) / (total + SMOOTHING);
    }
    return probs;
  };
  const starts = contextsOf(letters, syllableCount, false);
  const byEnding = estimate(contextsOf(letters, syllableCount, true)).reverse();
  const [byStart, prior] = [estimate(starts), estimate(starts.slice(0, 1))];
  const both = byEnding.map((prob, i) => (prob * byStart[i]) / prior[i]);
  const total = both.reduce((a, b) => a + b);
  return { byEnding, byBoth: both.map((prob) => prob / total) };
}

/** The two vowels trade stresses. `undefined` where stress is not written on vowels, or a phone would be new. */
export function withStressOn(
  corpus: Corpus,
  phones: readonly number[],
  pattern: StressPattern,
  syllable: number,
): number[] | undefined {
  const { sounds, bases } = corpus;
  const [from, to] = [pattern.vowels[pattern.stressed], pattern.vowels[syllable]];
  const restressed = (at: number, like: number): number =>
    sounds.findIndex(
      ({ stress }, phone) => bases[phone] === bases[phones[at]] && stress === sounds[phones[like]].stress,
    );
  const moved = phones.with(from, restressed(from, to)).with(to, restressed(to, from));
  return sounds[phones[from]].stress === 1 && !moved.includes(-1) ? moved : undefined;
}

/** The shortest first. */
function contextsOf(letters: readonly number[], syllableCount: number, fromEnd: boolean): number[] {
  const kind = fromEnd ? EventKind.stressFromEnd : EventKind.stressFromStart;
  const contexts = [mixed(kind, Math.min(MOST_SYLLABLES, syllableCount))];
  for (let i = 0; i < Math.min(REACH, letters.length); i++)
    contexts.push(mixed(contexts[i], letters[fromEnd ? letters.length - 1 - i : i]));
  return contexts;
}
