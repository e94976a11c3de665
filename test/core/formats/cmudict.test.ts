import { expect, test } from "vitest";
import { symbolSpan } from "../../../core/formats/block";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { entriesOf } from "../../support/fixtures";

test("punctuation starts a headword, and only doubled marks start a comment", () => {
  const text =
    ";;; header\n## header\n;SEMI  S EH1 M IY0\n#SHARP  SH AA1 R P\n(PAREN  P ER0\n)RIGHT(1)  R AY1 T\n3-D  TH R IY1\n";
  expect(entriesOf(text)).toEqual([
    ";SEMI: S EH1 M IY0",
    "#SHARP: SH AA1 R P",
    "(PAREN: P ER0",
    ")RIGHT: R AY1 T",
    "3-D: TH R IY1",
  ]);
});

test("reads trailing comments, trailing spaces and any separator", () => {
  const text = "aalto AA1 L T OW2 # name, finnish\r\ncat   K AE1 T  \r\ndog\tD AO1 G";
  expect(entriesOf(text)).toEqual(["aalto: AA1 L T OW2", "cat: K AE1 T", "dog: D AO1 G"]);
});

test.each([
  ["A  AH0\nA(1)  EY1\n", 1],
  ["A  AH0\nA(2)  EY1\n", 2],
])("takes the first variant number from the file: %j", (text, second) => {
  expect(new Lexicon(text).reader.variantNumber(1)).toBe(second);
});

test("spans count UTF-16 units, after astral and combining characters", () => {
  const [entry] = new Lexicon("𠻺e\u0301\tə̃ t͡ʃ\n").entries();
  expect(entry.headwordSpan).toEqual({ start: 0, end: 4 });
  expect(symbolSpan(entry, 1, 2)).toEqual({ start: 8, end: 11 });
});

test("a tab-separated headword may hold spaces", () => {
  expect(entriesOf("a còng\tʔ aː k\nba\tb a\tnote\n")).toEqual(["a còng: ʔ aː k", "ba: b a"]);
});

test.each([
  "Dear reader, this letter contains nothing whatever\nabout pronunciation, only ordinary sentences.\n",
  '{\n  "name": "thing",\n  "private": true\n}\n',
])("refuses what is no lexicon: %j", (text) => {
  expect(() => new Lexicon(text)).toThrow(/not look like (a )?pronunciation/);
});

test.each([";;; [20080401] notes\nA  AH0\nB  B IY1\n", "A  AH0\nA(1)  EY1\nB  [note] B IY1\n"])(
  "brackets in a comment or on one odd line do not make it HTK: %j",
  (text) => {
    expect(new Lexicon(text).format.id).toBe("cmudict");
  },
);

test("a first entry with a slip in it is no title", () => {
  expect(entriesOf("CAT  KAT AE1 TTTT\nDOG  D AO1 G\n")).toEqual(["CAT: KAT AE1 TTTT", "DOG: D AO1 G"]);
});

test("in a table, # starts a comment only before a word", () => {
  expect(entriesOf("car\tk #\nart\t# t\ncat\tk { t # a common pet\n")).toEqual(["car: k #", "art: # t", "cat: k { t"]);
});
