import type { Example } from "../align/corpus";
import { foldOf } from "../align/folds";
import { wordKey } from "../support/text";
import { shuffledWords, type Variants } from "./trials";

/** Words to test, and the examples to learn from, in their own order. No word is on both sides. */
export interface Split {
  readonly train: readonly Example[];
  readonly test: readonly Variants[];
}

export function splitOff(tested: readonly Example[], examples: readonly Example[]): Split {
  const withheld = new Set(tested.map(({ headword }) => wordKey(headword)));
  return { train: examples.filter(({ headword }) => !withheld.has(wordKey(headword))), test: shuffledWords(tested) };
}

/** Each word of `tested` is tested in one split. A fold that no word falls in has none. */
export function foldSplits(tested: readonly Example[], examples: readonly Example[], foldCount: number): Split[] {
  const folds = tested.map(({ headword }) => foldOf(headword, foldCount));
  return [...new Set(folds)].map((fold) =>
    splitOff(
      tested.filter((_, i) => folds[i] === fold),
      examples,
    ),
  );
}

/** The same test, with a share of the training words. A smaller share is part of a larger. */
export function thinned({ train, test }: Split, share: number): Split {
  const words = shuffledWords(train);
  const kept = new Set(words.slice(0, Math.floor(share * words.length)).flat());
  return { train: train.filter((example) => kept.has(example)), test };
}

export function wordCountOf(examples: readonly Example[]): number {
  return new Set(examples.map(({ headword }) => wordKey(headword))).size;
}
