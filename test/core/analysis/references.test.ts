import { expect, test } from "vitest";
import { admitReferences } from "../../../core/analysis/references";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { finish } from "../../../core/support/steps";
import { toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

const ARPABET = "SHIP  SH IH1 P\nFAT  F AE1 T\nATTACK  AH0 T AE1 K\nSOFA  S OW1 F AH0\n";
const IPA = "fish\tˈ f ɪ ʃ\nabout\tə ˈ b a ʊ t\nshe\tˈ ʃ iː\nsofa\tˈ s o ʊ f ə\n";

function admitted(own: string, other: string) {
  const [{ reference, notice }] = finish(
    admitReferences(new Lexicon(own), [{ name: "other", lexicon: new Lexicon(other) }]),
  );
  return { notice, said: (word: string) => reference?.lookUp(word).map(({ symbols }) => symbols.join(" ")) };
}

test("IPA reaches an ARPAbet lexicon in its phones, with its stress digits", () => {
  const { said, notice } = admitted(ARPABET, IPA);
  expect([said("fish"), said("about"), notice]).toEqual([["F IH1 SH"], ["AH0 B AW1 T"], undefined]);
});

test("ARPAbet reaches an IPA lexicon with its way of marking stress", () => {
  expect(admitted(IPA, ARPABET).said("attack")).toEqual(["ə ˈ t æ k"]);
});

test("a lexicon in the same symbols is taken as it is", () => {
  expect(admitted(ARPABET, "FISH  F IH1 SH\n").said("fish")).toEqual(["F IH1 SH"]);
});

test("an entry that cannot be given the lexicon's stress is left out, and counted", () => {
  const { said, notice } = admitted(ARPABET, "fish\tf ɪ ʃ\nabout\tə b a ʊ t\n");
  expect([said("fish"), said("about")]).toEqual([["F IH1 SH"], []]);
  expect(notice).toBe("other: Of its 2 entries, these are not learned from: 1 that mark no stress.");
});

test("symbols of no known set are refused, with the reason", () => {
  const { said, notice } = admitted(ARPABET, "fish\tp01 p02 p03\nship\tp03 p02 p04\n");
  expect(said("fish")).toBeUndefined();
  expect(notice).toMatch(/^other: It cannot be learned from: its symbols, such as p02/);
});

test("symbols of no known set are translated as the words in common show", () => {
  const words = toyWords(300);
  const coded = (word) => toyPronunciation(word).replace(/\S/g, (phone) => `p${phone.charCodeAt(0)}`);
  const other = [...words.map((word) => `${word}\t${coded(word)}`), "zum\tp122 p117 p109"];
  const { said, notice } = admitted(toyLines(words.slice(100)), other.join("\n"));
  expect(words.slice(0, 100).map(said)).toEqual(words.slice(0, 100).map((word) => [toyPronunciation(word)]));
  expect(said("zum")).toEqual([]);
  expect(notice).toMatch(/Of its 301 entries, these are not learned from: 1 that/);
});
