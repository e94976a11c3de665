import fc from "fast-check";
import { expect, test } from "vitest";
import { accuracyOf, confusionsOf } from "../../../core/evaluate/metrics";
import { editDistance } from "../../../core/support/difference";

const trial = (predicted, ...references) => ({ predicted: [...predicted], references: references.map((r) => [...r]) });

test("a word is right if it equals any reference, and its phones count against the nearest", () => {
  const trials = [trial("kat", "kot", "kat"), trial("dok", "daaag", "dog"), trial("", "ab"), trial("sit", "it")];
  expect(accuracyOf(trials)).toEqual({ words: 4, wordAccuracy: 0.25, phoneAccuracy: 1 - 4 / 10 });
  expect(confusionsOf([...trials, trial("k", "g")])).toEqual([
    { listed: "g", predicted: "k", count: 2 },
    { listed: "", predicted: "s", count: 1 },
    { listed: "a", predicted: "", count: 1 },
    { listed: "b", predicted: "", count: 1 },
  ]);
});

test("no trials give no accuracy", () => {
  expect(accuracyOf([])).toEqual({ words: 0, wordAccuracy: 0, phoneAccuracy: 0 });
});

test("the confusions add up to the edit distance", () => {
  const phones = fc.stringMatching(/^[abc]{0,7}$/);
  const addUp = (a, b) => confusionsOf([trial(a, b)]).reduce((sum, { count }) => sum + count, 0) === editDistance(a, b);
  fc.assert(fc.property(phones, phones, addUp), { seed: 1 });
});
