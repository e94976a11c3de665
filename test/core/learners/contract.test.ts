import { describe, expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { learners } from "../../../core/learners";
import { trainHere } from "../../../core/learners/learner";
import { pronounce } from "../../../core/pronounce";
import { aligned } from "../../support/fixtures";
import { toyLexicon, toyPronunciation, toyWords } from "../../support/toy-language";

const corpus = aligned(toyLexicon(500));
const alphabet = new Alphabet(corpus);
const known = new Set(toyWords(500));
const unseen = toyWords(100, 2).filter((word) => !known.has(word));

describe.each(learners)("$name", (learner) => {
  const model = trainHere({ learner, corpus });
  const predict = (word: string, count = 1, from = model) =>
    pronounce(learner.open(from, alphabet), alphabet, word, count);

  test("learns a regular spelling", () => {
    const right = unseen.filter((word) => predict(word).predictions[0].symbols.join(" ") === toyPronunciation(word));
    expect(right.length / unseen.length).toBeGreaterThan(0.9);
  });

  test("gives different pronunciations, best first, with probabilities", () => {
    const { predictions } = predict("cecashe", 5);
    const probabilities = predictions.map(({ probability }) => probability);
    expect(new Set(predictions.map(({ symbols }) => symbols.join(" "))).size).toBe(predictions.length);
    expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
    expect(probabilities.reduce((a, b) => a + b)).toBeLessThanOrEqual(1 + 1e-9);
  });

  test("its model is plain data", () => {
    expect(predict("cecashe", 3, structuredClone(model))).toEqual(predict("cecashe", 3));
  });

  test("invents nothing for letters never seen", () => {
    expect(predict("даb")).toEqual({ predictions: [], obstacle: "no word in the lexicon has ‘д’ or ‘а’" });
  });
});
