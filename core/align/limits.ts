import type { Corpus } from "./corpus";

/** Enough for a spelled-out W, or a sign that is a whole word. */
export const MOST_PHONES_A_LETTER = 12;
/** Longer spellings are not words, and their lattices would underflow. */
export const MOST_LETTERS = 120;

/** How many phones one letter may take in any word of this lexicon: two for an alphabet, more for a syllabary. */
export function usualWidthOf({ spellings, pronunciations }: Corpus): number {
  const ratio = pronunciations.ids.length / Math.max(1, spellings.ids.length);
  return Math.min(MOST_PHONES_A_LETTER, Math.max(2, Math.round(ratio + 1.3)));
}

/** The most phones that one letter of this word may take; 0 if the word cannot be aligned. */
export function widthFor(letterCount: number, phoneCount: number, usualWidth: number): number {
  const needed = Math.ceil(phoneCount / letterCount);
  if (letterCount > MOST_LETTERS || phoneCount === 0 || needed > MOST_PHONES_A_LETTER) return 0;
  return needed <= usualWidth ? usualWidth : Math.min(MOST_PHONES_A_LETTER, needed + 1);
}
