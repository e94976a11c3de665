import { expect, test } from "vitest";
import { isAligned } from "../../../core/align/aligned-corpus";
import { Alphabet } from "../../../core/align/alphabet";
import { sequenceAt } from "../../../core/support/packed";
import { aligned, judged } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

function alignmentOf(line: string) {
  const corpus = aligned(`${line}\n${toyLexicon(400)}`);
  const alphabet = new Alphabet(corpus);
  return sequenceAt(corpus.links, 0).map((link) => alphabet.symbols(alphabet.chunks[link]).join(" "));
}

test("a letter takes no phone, one or two", () => {
  expect(alignmentOf("taxine\tt a k s i n")).toEqual(["t", "a", "k s", "i", "n", ""]);
});

test("a letter takes more where the word needs it", () => {
  expect(alignmentOf("w\td a b e l j u")).toEqual(["d a b e l j u"]);
});

test("a syllable boundary is no phone", () => {
  expect(alignmentOf("tala\tt a . l a")).toEqual(["t", "a", "l", "a"]);
});

test("an entry that will not align is reported", async () => {
  const text = `a\t${"t a ".repeat(10)}\n${toyLexicon(600)}`;
  expect(isAligned(aligned(text), 0)).toBe(false);
  const [finding] = (await judged(text)).findings();
  expect(finding.message).toMatch(/^a cannot be aligned/);
});
