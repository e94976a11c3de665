import { expect, test } from "vitest";
import { fitWeights, probabilitiesOf } from "../../../core/learners/ensemble/fit";

const trials = (count: number, rightShare: number) =>
  Array.from({ length: count }, (_, i) => ({
    // Two members that always disagree; the first is right in `rightShare` of the words.
    options: [
      [1, 0],
      [0, 1],
    ],
    isRight: [i < rightShare * count, i >= rightShare * count],
  }));

test("trusts a member as far as held-out words bear it out", () => {
  const weights = fitWeights(trials(5000, 0.8), [0, 0]);
  expect(
    probabilitiesOf(
      [
        [1, 0],
        [0, 1],
      ],
      weights,
    )[0],
  ).toBeCloseTo(0.8, 1);
});

test("a few words hardly move the weights, and none leave them alone", () => {
  expect(fitWeights(trials(4, 0), [1, 0])[0]).toBeGreaterThan(0.9);
  expect(fitWeights([], [1, 0])).toEqual([1, 0]);
});
