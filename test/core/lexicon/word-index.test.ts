import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";

const headwords = (lexicon, word) => lexicon.lookUp(word).map(({ headword }) => headword);

test("a word is found in any case and Unicode form", () => {
  const lexicon = new Lexicon("Caf\u00E9\tk a f e\nCAFE\u0301\tk a f\n\u212Ait\tk i t\n", { format: "tsv" });
  expect(headwords(lexicon, "caf\u00E9")).toEqual(["Caf\u00E9", "CAFE\u0301"]);
  expect(headwords(lexicon, "KIT")).toEqual(["\u212Ait"]);
  expect(headwords(lexicon, "cafe")).toEqual([]);
});

test("words with the same hash stay apart, through edits too", () => {
  const lexicon = new Lexicon("costarring\tk o s\nliquid\tl i k\n", { format: "tsv" });
  expect(lexicon.entries().map((entry) => lexicon.mayShareWord(entry))).toEqual([true, true]);
  expect(headwords(lexicon, "liquid")).toEqual(["liquid"]);
  lexicon.edit({ start: { line: 0, character: 0 }, end: { line: 1, character: 0 } }, "");
  expect([headwords(lexicon, "costarring"), headwords(lexicon, "liquid")]).toEqual([[], ["liquid"]]);
});
