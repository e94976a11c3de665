import fc from "fast-check";
import { expect, test } from "vitest";
import { BeamSearch } from "../../../core/learners/joint-ngram/beam-search";
import { countNgrams } from "../../../core/learners/joint-ngram/count";
import { NgramModel } from "../../../core/learners/joint-ngram/ngram-model";
import { pack } from "../../../core/support/packed";

const VOCABULARY = 4;
const sequence = fc.array(fc.nat(VOCABULARY - 1), { minLength: 1, maxLength: 6 });
const sequences = fc.array(sequence, { minLength: 1, maxLength: 15 });
const count = (data: number[][], reversed = false) => countNgrams(pack(data), VOCABULARY, 4, reversed);

test("works out interpolated Kneser-Ney on a case done by hand", () => {
  const counts = countNgrams(pack([[0, 1], [0, 1], [1]]), 2, 2);
  const model = new NgramModel(counts);
  const [one, two] = [1, 2].map((length) => [1, 2].map((seen) => counts.discounts[4 * length + seen] / 64));
  // Token 1 follows two different tokens; 0 and the end follow one each.
  const unigram = (2 - one[1]) / 4 + (2 * one[0] + one[1]) / 4 / 3;
  expect(model.prob(model.startState, 1)).toBeCloseTo((1 - two[0]) / 3 + ((two[0] + two[1]) / 3) * unigram, 12);
});

test("the probabilities after any history sum to one", () => {
  fc.assert(
    fc.property(sequences, sequence, (data, history) => {
      const model = new NgramModel(count(data));
      const state = history.reduce((from, token) => model.prob(from, token) && model.nextState, model.startState);
      expect([0, 1, 2, 3, model.endToken].reduce((sum, token) => sum + model.prob(state, token), 0)).toBeCloseTo(1, 10);
    }),
    { seed: 4 },
  );
});

test("taking words out equals never having counted them, and putting them back restores all", () => {
  fc.assert(
    fc.property(sequences, sequences, sequence, fc.boolean(), (kept, out, probe, reversed) => {
      const all = count([...kept, ...out], reversed);
      const model = new NgramModel(all, reversed);
      const before = model.logProb(probe);
      for (const word of out) model.recount(word, -1);
      // The same discounts, by emptying and refilling a model that has them.
      const fewer = count(kept, reversed);
      const reference = new NgramModel(fewer, reversed);
      for (const word of kept) reference.recount(word, -1);
      fewer.discounts.set(all.discounts);
      for (const word of kept) reference.recount(word, 1);
      expect(model.logProb(probe)).toBeCloseTo(reference.logProb(probe), 10);
      for (const word of out) model.recount(word, 1);
      expect(model.logProb(probe)).toBe(before);
    }),
    { seed: 5 },
  );
});

test("a wide beam ranks paths as trying them all does", () => {
  fc.assert(
    fc.property(
      sequences,
      fc.array(fc.nat(1), { minLength: 1, maxLength: 5 }),
      fc.boolean(),
      (data, letters, reversed) => {
        const model = new NgramModel(count(data, reversed), reversed);
        const all = letters.reduce<number[][]>(
          (paths, letter) => paths.flatMap((path) => [0, 1].map((i) => [...path, 2 * letter + i])),
          [[]],
        );
        const expected = all.map((path) => model.logProb(path)).sort((a, b) => b - a);
        const found = new BeamSearch(model, Int32Array.of(0, 2, 4)).search(letters, 32, 0);
        expect(found.map(({ links }) => model.logProb(links))).toEqual(
          expected.map((logProb) => expect.closeTo(logProb, 8)),
        );
      },
    ),
    { seed: 6 },
  );
});
