import { alignCorpus } from "../align/aligned-corpus";
import { Alphabet } from "../align/alphabet";
import { buildCorpus, type Example } from "../align/corpus";
import { foldOf } from "../align/folds";
import { trainHere, type Learner } from "../learners/learner";
import { pronounce, type Pronounced } from "../learners/predict";
import type { Notation } from "../phones/notation";
import { appendTo } from "../support/tally";
import { composed, wordKey } from "../support/text";
import { accuracyOf, type Accuracy, type Trial } from "./metrics";

/** All the examples of one word. */
export type Variants = readonly Example[];

/** In the order of their folds, so that the first so many are a fair sample which an edit elsewhere hardly changes. */
export function shuffledWords(examples: Iterable<Example>): Variants[] {
  const words = new Map<string, Example[]>();
  for (const example of examples) appendTo(words, wordKey(example.headword), example);
  return Array.from(words, ([word, variants]) => ({ fold: foldOf(word), variants }))
    .sort((a, b) => a.fold - b.fold)
    .map(({ variants }) => variants);
}

/** Phones are compared with their stress and tone marks. */
export function trialOf(variants: Variants, { predictions }: Pronounced, notation: Notation): Trial {
  const phonesOf = ({ symbols }: Pick<Example, "symbols">): string[] => notation.marked(symbols).map(composed);
  return { predicted: predictions.slice(0, 1).flatMap(phonesOf), references: variants.map(phonesOf) };
}

/** Aligns and learns from `train` alone. */
export function trainAndTest(
  learner: Learner,
  train: Iterable<Example>,
  test: Iterable<Example>,
  notation: Notation,
): Accuracy {
  const corpus = alignCorpus(buildCorpus(train, notation));
  const alphabet = new Alphabet(corpus);
  const predictor = learner.open(trainHere({ learner, corpus }), alphabet);
  return accuracyOf(
    shuffledWords(test).map((word) => trialOf(word, pronounce(predictor, alphabet, word[0].headword, 1), notation)),
  );
}
