import { expect, test } from "vitest";
import { Analysis } from "../../../../core/analysis/analysis";
import { suggestWords } from "../../../../core/features/bootstrap/suggester";
import { Lexicon } from "../../../../core/lexicon/lexicon";
import { toyWords } from "../../../support/toy-language";

const suggest = (lexicon, words, count = Infinity) => suggestWords(new Analysis(new Lexicon(lexicon)), words, count);

test("turns to another spelling once one is covered", () => {
  const words = ["bana", "banan", "banana", "nana", "zuz", "zuzu"];
  expect(suggest("", words, 2)).toEqual([expect.stringMatching(/^ban/), expect.stringMatching(/^zuz/)]);
  expect(suggest("nabanana\tn a b a n a n a\nban\tb a n\n", words, 1)).toEqual([expect.stringMatching(/^zuz/)]);
});

test("leaves out what is listed, repeated or no word", () => {
  const words = ["CHAT", "été", "e\u0301te\u0301", "Été", "42", "—", "a".repeat(200), "a\u001Bb"];
  expect(suggest("chat\tʃ a\n", words)).toEqual(["été"]);
});

test("a stray sentence does not come first", () => {
  const words = toyWords(200);
  const sentence = words.filter((_, i) => i % 16 === 0).join(" ");
  expect(suggest("", [sentence, ...words], 10)).not.toContain(sentence);
});

test("offers every word once, and a shorter choice is the start of a longer", () => {
  const words = toyWords(300);
  const all = suggest("", words);
  expect(all.toSorted()).toEqual(words);
  expect(suggest("", words, 20)).toEqual(all.slice(0, 20));
});
