import { expect, test } from "vitest";
import { featuresOf, phoneticDistance } from "../../../core/phones/features";

test.each(["a aː", "t d", "p pʰ", "ɔ ɔ̃", "i ɪ", "ə ʌ", "e eɪ", "tʃ dʒ", "ʃ t͡ʃ", "j i", "ɚ ɝ"])(
  "%s are near",
  (pair) => {
    const [a, b] = pair.split(" ");
    expect(phoneticDistance(a, b)).toBeGreaterThan(0);
    expect(phoneticDistance(a, b)).toBeLessThan(0.3);
    expect(phoneticDistance(b, a)).toBe(phoneticDistance(a, b));
  },
);

test.each(["p a", "i ɒ", "m k", "s l", "ж a"])("%s are far apart", (pair) => {
  const [a, b] = pair.split(" ");
  expect(phoneticDistance(a, b)).toBeGreaterThan(0.5);
});

test.each(["g ɡ", "a: aː", "tʃ t͡ʃ", "ʧ tʃ", "\u00e7 c\u0327"])("%s are the same sound", (pair) => {
  const [a, b] = pair.split(" ");
  expect(phoneticDistance(a, b)).toBe(0);
});

test("a syllable's peak is a vowel or a syllabic consonant, and no glide", () => {
  expect(["a", "n̩", "aɪ̯", "ɪ̯", "n"].map((ipa) => featuresOf(ipa)?.syllabic)).toEqual([true, true, true, false, false]);
});
