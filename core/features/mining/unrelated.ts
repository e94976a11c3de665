import { foldOf } from "../../align/folds";
import { FOLDS, HeldOutCounts } from "./held-out-counts";

export const EDGE = 0;
/** The weight, in counts, of a shorter context in a longer one. */
const SMOOTHING = 30;

/** The word between two `EDGE`s. */
export function codePoints(word: string): number[] {
  return [EDGE, ...Array.from(word, (letter) => letter.codePointAt(0) ?? EDGE), EDGE];
}

/**
 * A model of words on their own: the chance of each letter, and of the end, given `history` letters and the position.
 * Without the position it would know less of lengths than a transducer does, and noise would pass on that alone.
 */
export function unrelatedModel(words: readonly string[], history: number): (word: string) => number[] {
  const counts = new HeldOutCounts();
  // Contexts are labelled below zero, so that in the trie they stand beside the letters that they predict.
  const contextsAt = (letters: readonly number[], j: number): number[] =>
    [0, ...letters.slice(Math.max(0, j - history), j).reverse(), j].map((label) => -1 - label);
  for (const word of words) {
    const letters = codePoints(word);
    const fold = foldOf(word) % FOLDS;
    for (let j = 1; j < letters.length; j++) {
      let node = HeldOutCounts.ROOT;
      for (const context of contextsAt(letters, j)) {
        node = counts.add(node, context, fold, 1);
        counts.add(node, letters[j], fold, 1);
      }
    }
  }
  const uniform = 1 / (1 + new Set(words.join("")).size);
  return (word) => {
    const letters = codePoints(word);
    const fold = foldOf(word) % FOLDS;
    return letters.slice(1).map((letter, j) => {
      let [node, chance] = [HeldOutCounts.ROOT, uniform];
      for (const context of contextsAt(letters, j + 1)) {
        node = counts.child(node, context);
        const count = counts.without(counts.child(node, letter), fold);
        chance = (count + SMOOTHING * chance) / (counts.without(node, fold) + SMOOTHING);
      }
      return chance;
    });
  };
}
