import type { Corpus } from "../align/corpus";
import { sequenceAt, type Ids } from "../support/packed";

/** For each phone, an id for its stress, tone and length together; -1 for a consonant that has none of them. */
export function marksOf({ sounds }: Pick<Corpus, "sounds">): number[] {
  const keys = sounds.map(({ vowel, stress, tone, ipa = "" }) =>
    vowel || stress || tone !== undefined ? `${stress ?? 0} ${tone ?? ""} ${+/[ː:]/.test(ipa)}` : undefined,
  );
  const kinds = [...new Set(keys)].filter((key) => key !== undefined);
  return keys.map((key) => (key === undefined ? -1 : kinds.indexOf(key)));
}

/** A word's prosody as a whole: the marks of its syllables. */
export function patternOf(phones: Ids, marks: readonly number[]): number[] {
  return Array.from(phones, (phone) => marks[phone]).filter((mark) => mark >= 0);
}

export function patternsOf({ folds, pronunciations }: Corpus, marks: readonly number[]): number[][] {
  return Array.from(folds, (_, example) => patternOf(sequenceAt(pronunciations, example), marks));
}
