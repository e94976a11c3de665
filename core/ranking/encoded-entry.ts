/** Only so many of a word's other pronunciations are looked at. */
export const MOST_VARIANTS = 20;

/** An entry as integers, with what the lines around it say. It need not be in the corpus. */
export interface EncodedEntry {
  readonly letters: readonly number[];
  readonly phones: readonly number[];
  readonly fold: number;
  /** As `letterCaseOf` gives it. */
  readonly letterCase: number;
  /** What it said before the edit or revision that is being checked. */
  readonly former?: readonly number[];
  /** The word's other pronunciations. */
  readonly variants: readonly (readonly number[])[];
  /** Whether the entry just above, or just below, is another word with these very phones. */
  readonly echoesAbove: boolean;
  readonly echoesBelow: boolean;
}

/** A subject's letters matched with its phones. */
export interface Alignment {
  /** Letter i takes the phones from `cuts[i]` up to `cuts[i + 1]`. */
  readonly cuts: readonly number[];
  /** -1 for a link that the corpus never has. */
  readonly links: readonly number[];
}

/** A spelling with a pronunciation, and its log probability under each held-out joint model. */
export interface Reading {
  readonly letters: readonly number[];
  readonly phones: readonly number[];
  readonly links: readonly number[];
  readonly forward: number;
  readonly backward: number;
}

/** A reading that an entry might be a slip from. It may keep a link of the entry that the corpus never has. */
export type Repair = Reading & Alignment;

export function logProbOf({ forward, backward }: Reading): number {
  return (forward + backward) / 2;
}
