import { describe, expect, test } from "vitest";
import { Analysis } from "../../../../core/analysis/analysis";
import { headwordFixes, phonesWithoutHeadword } from "../../../../core/features/spell/headword-fixes";
import { soundAlikes } from "../../../../core/features/spell/sound-alikes";
import { wordWriterOf } from "../../../../core/features/spell/spelled";
import { PhoneReader } from "../../../../core/features/spell/typed-phones";
import { Lexicon } from "../../../../core/lexicon/lexicon";

const ARPABET = `B  B IY1
CAD  K AE1 D
CAT  K AE1 T
CATS  K AE1 T S
INCITE  IH0 N S AY1 T
INSIGHT  IH1 N S AY0 T
KAT  K AE1 T
MAT  M AE1 T
`;
const IPA = "chat\tˈt͡ʃaːt\nété\teˈte\nship\tˈʃɪp\nthing\tˈθɪŋ\n";

describe("reading a pronunciation", () => {
  test.each([
    [ARPABET, "K AE1 T", "K AE1 T"],
    [ARPABET, " /K  AE T/", "K AE T"],
    [ARPABET, "KAE1T", "K AE1 T"],
    [ARPABET, "K AE2 T", "K AE T"],
    [IPA, "ˈt͡ʃaːp", "ˈ t͡ʃ aː p"],
    [IPA, "t͡ʃ aː p", "t͡ʃ aː p"],
    [IPA, "[ʃe.te]", "ʃ e t e"],
  ])("%#", (text, typed, symbols) => {
    expect(new PhoneReader(new Lexicon(text)).read(typed).symbols.join(" ")).toBe(symbols);
  });

  test.each([
    ["K QQ T ZH", "the lexicon never uses QQ or ZH"],
    ["//", "it has no phones"],
    ["K ".repeat(121), "it has more than 120 phones"],
  ])("says what is wrong with input %#", (typed, obstacle) => {
    expect(new PhoneReader(new Lexicon(ARPABET)).read(typed)).toEqual({ symbols: [], obstacle });
  });
});

test.each([
  [ARPABET, "tac", "TAC"],
  [IPA, "te\u0301", "té"],
  [IPA.normalize("NFD"), "té", "te\u0301"],
  ["Anna\ta n a\nOtto\to t o\n", "nato", "Nato"],
  ["Haus\th a u s\naus\ta u s\n", "haus", "Haus"],
])("a word is written as the lexicon writes it: %#", (text, letters, word) => {
  expect(wordWriterOf(new Analysis(new Lexicon(text)))([...letters])).toBe(word);
});

test.each([
  ["K AE1 T", ["CAT =", "KAT =", "CAD", "CATS", "MAT"]],
  ["IH1 N S AY0 T", ["INSIGHT =", "INCITE"]],
  ["IH N S AY T", ["INCITE =", "INSIGHT ="]],
])("words that sound like %s", (phones, words) => {
  const search = soundAlikes([new Lexicon(ARPABET)], phones.split(" "));
  let step = search.next();
  while (!step.done) step = search.next();
  expect(step.value.map(({ entry, distance }) => entry.headword + (distance === 0 ? " =" : ""))).toEqual(words);
});

describe("a line with no headword", () => {
  function fixed(text: string, line: string, isDoubted = true) {
    const analysis = new Analysis(new Lexicon(text));
    const start = { line: 1, character: 0 };
    analysis.edit({ start, end: start }, `${line}\n`);
    const block = analysis.lexicon.blockAt(1);
    const symbols = phonesWithoutHeadword(analysis, block, isDoubted);
    return symbols && headwordFixes(analysis, block, symbols).map(({ edits }) => edits[0].text);
  }
  const csv = ARPABET.replace(/ {2}(.*)/g, ",$1,noun");

  test("gets its homophones", () => {
    expect(fixed(ARPABET, "  M AE1 T", false)).toEqual([expect.stringMatching(/^MAT\(\d\) {2}M AE1 T$/)]);
    expect(fixed(ARPABET, "K AE T", false)).toHaveLength(2);
    expect(fixed(IPA, "\tˈʃɪp")).toEqual(["ship\tˈʃɪp"]);
  });

  test("keeps its other fields", () => {
    expect(fixed(csv, ",M AE1 T,verb")).toEqual(["MAT,M AE1 T,verb"]);
  });

  test("is not an entry or a bare word that happens to be made of phones", () => {
    expect(fixed(ARPABET, "T  T IY1")).toBeUndefined();
    expect(fixed(ARPABET.replaceAll("  ", " "), "T T IY1", false)).toBeUndefined();
    expect(fixed(IPA, "pet")).toBeUndefined();
  });
});
