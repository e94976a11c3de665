import { expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { buildCorpus } from "../../../core/align/corpus";
import { alignThroughPinyin, parsePinyin } from "../../../core/align/pinyin";
import { Notation } from "../../../core/phones/notation";
import { sequenceAt } from "../../../core/support/packed";

const corpusOf = (pairs: string[][]) =>
  buildCorpus(
    pairs.map(([headword, name]) => ({ headword, symbols: Array.from(name) })),
    new Notation(undefined),
  );

test("reads the usual forms of a table, without tones", () => {
  const text =
    "汉字,拼音\n# a note\n马\tmǎ\n丽,li4\nU+5B89: ān,àn  # 安\nU+5A1C\tkCantonese\tnaa4\nU+5A1C\tkMandarin\tnà\n";
  expect(Object.fromEntries(parsePinyin(text))).toEqual({ 马: "ma", 丽: "li", 安: "an", 娜: "na" });
});

test("refuses what is no table, or not one for this lexicon", () => {
  expect(() => parsePinyin("马 ma\n丽\n")).toThrow("Line 2 should be a Chinese character and its pinyin");
  expect(() => parsePinyin("")).toThrow("No line has");
  expect(() => alignThroughPinyin(corpusOf([["na", "娜"]]), parsePinyin("马 ma"))).toThrow("none of the lexicon's");
});

test("gives each character to the letter that starts its sound, though it has met the character only once", () => {
  const table = parsePinyin("马 ma\n玛 ma\n丽 li\n利 li\n娜 na\n纳 na\n米 mi\n尼 ni\n拉 la\n安 an");
  const pairs = "malina 马丽娜,nami 纳米,lima 利玛,nila 尼拉,anna 安娜".split(",").map((pair) => pair.split(" "));
  const corpus = alignThroughPinyin(corpusOf(pairs), table);
  const alphabet = new Alphabet(corpus);
  const said = sequenceAt(corpus.links, 0).map((link) => alphabet.symbols(alphabet.chunks[link]).join(""));
  expect(said).toEqual(["马", "", "丽", "", "娜", ""]);
});
