import { expect, test } from "vitest";
import { standardErrorsOf } from "../../../core/evaluate/metrics";
import { scoresOf } from "../../../core/evaluate/scores";
import { Notation, phoneSetNamed } from "../../../core/phones/notation";

const arpabet = new Notation(phoneSetNamed("arpabet"));

/** A guess that starts with + is claimed as a variant. */
function outcome(listed: string[], ...guesses: string[]) {
  const nbest = guesses.map((guess) => ({
    symbols: guess.replace("+", "").split(" "),
    probability: 0.1,
    variant: guess.startsWith("+") || undefined,
  }));
  return { word: listed.map((phones) => ({ headword: "w", symbols: phones.split(" ") })), best: nbest[0], nbest };
}

test("scores with stress, without it, and over the whole list", () => {
  const outcomes = [
    outcome(["B AH1"], "B AH1"),
    outcome(["B AH1"], "B AH0"),
    outcome(["B AH1"], "P AH1", "B AH1"),
    outcome(["B AH1"]),
  ];
  expect(scoresOf(outcomes, arpabet)).toMatchObject({
    wordAccuracy: 1 / 4,
    phoneAccuracy: 4 / 8,
    withoutStress: { wordAccuracy: 2 / 4, phoneAccuracy: 5 / 8, wordStandardError: 0.25 },
    nbestAccuracy: 2 / 4,
    variants: null,
    unpredicted: 1,
  });
});

test("length and tone are not stress", () => {
  const ipa = new Notation(phoneSetNamed("ipa"));
  const outcomes = [outcome(["ˈ b aː"], "b aː"), outcome(["ˈ b aː"], "ˈ b a"), outcome(["ˈ b á"], "ˈ b à")];
  expect(scoresOf(outcomes, ipa).withoutStress?.wordAccuracy).toBe(1 / 3);
  expect(scoresOf([outcome(["b a"], "b a")], ipa).withoutStress).toBeNull();
});

test("Molnár's rates count only what a learner claims, for words with variants", () => {
  const outcomes = [
    outcome(["B", "P"], "+B", "+P"),
    outcome(["B", "P"], "B", "P"),
    outcome(["B", "P"], "+B", "+P", "+M"),
    outcome(["B", "P"], "M"),
    outcome(["B"], "B"),
  ];
  expect(scoresOf(outcomes, arpabet).variants).toEqual({ words: 4, exact: 1 / 4, under: 2 / 4, over: 2 / 4 });
});

test("the errors within a word count as one sample", () => {
  const trials = ["abcd", "wxyz"].map((predicted) => ({ predicted: [...predicted], references: [[..."abcd"]] }));
  const { wordStandardError, phoneStandardError } = standardErrorsOf(trials);
  expect(wordStandardError).toBeCloseTo(Math.sqrt(0.25 / 2));
  expect(phoneStandardError).toBeCloseTo(wordStandardError);
});
