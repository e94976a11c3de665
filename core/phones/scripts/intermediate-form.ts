/**
 * How a syllabic script is taken apart for learning (Jiampojamarn 2011, 5.1.2), so that a letter goes with a
 * consonant or a vowel, and not with each of the syllables that have it.
 */
export interface IntermediateForm {
  /** `undefined` for anything but one syllable of this script, which may be two characters. */
  split(syllable: string): readonly string[] | undefined;
  /** The characters of one syllable; `undefined` if these parts make none. */
  join(parts: readonly string[]): readonly string[] | undefined;
  /** How a part is shown outside a syllable; `undefined` for a part of another script. */
  alone(part: string): string | undefined;
}
