import { beforeAll, describe, expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { learners } from "../../../core/learners";
import { trainHere, type Predictor } from "../../../core/learners/learner";
import { pronounce } from "../../../core/learners/predict";
import { SymbolFormatter } from "../../../core/learners/symbol-formatter";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { toPlainText } from "../../../core/support/rich-text";
import { decodePlainData, encodePlainData } from "../../../server/engine/plain-data";
import { aligned } from "../../support/fixtures";
import { toyLexicon, toyPronunciation, toyWords } from "../../support/toy-language";

const text = toyLexicon(500);
const corpus = aligned(text);
const alphabet = new Alphabet(corpus);
const formatter = new SymbolFormatter(new Lexicon(text), alphabet);
const known = new Set(toyWords(500));
const unseen = toyWords(100, 2).filter((word) => !known.has(word));
const areSame = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

describe.each(learners)("$name", (learner) => {
  let saved: Uint8Array;
  let predictor: Predictor;
  beforeAll(() => {
    const model = trainHere({ learner, corpus });
    saved = encodePlainData(model);
    predictor = learner.open(model, alphabet);
  });
  const predict = (word: string, count = 1, from = predictor) => pronounce(from, alphabet, word, count);

  test("learns a regular spelling", () => {
    const right = unseen.filter((word) => predict(word).predictions[0].symbols.join(" ") === toyPronunciation(word));
    expect(right.length / unseen.length).toBeGreaterThan(0.9);
  });

  test.each([1, 5])("gives up to %i different pronunciations, best first, with probabilities", (count) => {
    const { predictions } = predict("cecashe", count);
    const probabilities = predictions.map(({ probability }) => probability);
    expect(predictions.length).toBeLessThanOrEqual(count);
    expect(new Set(predictions.map(({ symbols }) => symbols.join(" "))).size).toBe(predictions.length);
    expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
    expect(probabilities[0]).toBeGreaterThan(0);
    expect(probabilities.reduce((a, b) => a + b)).toBeLessThanOrEqual(1 + 1e-9);
  });

  test("predicts the same after saving and loading, whatever it was asked before", () => {
    const words = unseen.slice(0, 10);
    const loaded = learner.open(decodePlainData(saved), alphabet);
    const backwards = words.toReversed().map((word) => predict(word, 3, loaded));
    expect(backwards.reverse()).toEqual(words.map((word) => predict(word, 3)));
  });

  test("never writes to its model, which threads share", () => {
    const bytes = saved.slice();
    predict("cecashe", 3, learner.open(decodePlainData(bytes), alphabet));
    expect(areSame(bytes, saved)).toBe(true);
  });

  test("explains in words, if it explains", () => {
    for (const word of ["cecashe", "x", toyWords(500)[0]]) {
      const parts = predictor.explain?.(alphabet.spell(word).letters, formatter);
      if (parts) expect(toPlainText(parts)).toMatch(/^(?![^]*(undefined|NaN|\[object))[^]*\p{L}/u);
    }
  });

  test("learns from ten entries, and the same each time", () => {
    const tiny = aligned(toyLexicon(10));
    const letters = new Alphabet(tiny);
    const [first, second] = [0, 1].map(() => trainHere({ learner, corpus: tiny }));
    expect(areSame(encodePlainData(first), encodePlainData(second))).toBe(true);
    const opened = learner.open(first, letters);
    for (const word of toyWords(10)) expect(pronounce(opened, letters, word + word, 1).predictions).toHaveLength(1);
  });

  test("invents nothing for letters never seen", () => {
    expect(predict("даb")).toEqual({ predictions: [], obstacle: "no word in the lexicon has ‘д’ or ‘а’" });
  });
});
