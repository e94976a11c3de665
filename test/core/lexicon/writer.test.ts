import { describe, expect, test } from "vitest";
import { formats } from "../../../core/formats";
import { textAfter } from "../../../core/lexicon/edits";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { writerOf } from "../../../core/lexicon/writer";
import { Notation } from "../../../core/phones/notation";
import { toyWords } from "../../support/toy-language";

/** Each entry is `word p h o n e s`. */
function examples(...entries: string[]) {
  return entries.map((entry) => ({ headword: entry.split(" ")[0], symbols: entry.split(" ").slice(1) }));
}

function inserted(text: string, format: string, ...entries: string[]) {
  const lexicon = new Lexicon(text, { format });
  return textAfter(lexicon, writerOf(lexicon).add(examples(...entries)));
}

test("words go in order, in the file's case, spacing and line ends, and part no comment from its entry", () => {
  const text = ";;; header\r\nBAT  B AE1 T\r\nBAT(1)  B AA1 T\r\n;;; a pet\r\nDOG  D AO1 G";
  expect(inserted(text, "cmudict", "zoo Z UW1", "cat K AE1 T", "at AE1 T", "bat B EY1 T", "cat K AA1 T")).toBe(
    ";;; header\r\nAT  AE1 T\r\nBAT  B AE1 T\r\nBAT(1)  B AA1 T\r\nBAT(2)  B EY1 T\r\nCAT  K AE1 T\r\nCAT(1)  K AA1 T\r\n" +
      ";;; a pet\r\nDOG  D AO1 G\r\nZOO  Z UW1",
  );
});

test.each([
  ["an empty file", "tsv", "", "cat\tk a t\n"],
  ["a header alone", "cmudict", ";;; mine", ";;; mine\ncat  k a t\n"],
  ["an unsorted file", "tsv", "zo\tz o\nab\ta b\n", "zo\tz o\nab\ta b\ncat\tk a t\n"],
  ["an order without case", "tsv", "ab\ta b\nBo\tb o\nDo\td o\n", "ab\ta b\nBo\tb o\ncat\tk a t\nDo\td o\n"],
  ["probabilities", "kaldi-prob", "ab 0.3 a b\n", "ab 0.3 a b\ncat 1.0 k a t\n"],
  ["outputs", "htk", "ab [ab] a b\n", "ab [ab] a b\ncat [cat] k a t\n"],
  ["quotes and a third column", "csv", '"ab","a b",noun\n', '"ab","a b",noun\n"cat","k a t",\n'],
  ["padding", "kaldi", "a     a a\nab    a b\n", "a     a a\nab    a b\ncat   k a t\n"],
  ["a part of speech", "festival", '("ab" n (a b)) ; why\n', '("ab" n (a b)) ; why\n("cat" nil (k a t))\n'],
])("follows %s", (_, format, text, expected) => {
  expect(inserted(text, format, "cat k a t")).toBe(expected);
});

test("accents are written apart where the file has them so", () => {
  expect(inserted("e\u0301a\te a\n", "tsv", "\u00E9b e b")).toBe("e\u0301a\te a\ne\u0301b\te b\n");
});

test("a PLS lexeme is laid out like its neighbour, without its role, inside the lexicon", () => {
  const lexeme = (word: string, role = "") =>
    `\t<lexeme${role}>\n\t\t<grapheme>${word}</grapheme>\n\t\t<phoneme>ab</phoneme>\n\t</lexeme>\n`;
  const file = (content: string) => `<lexicon alphabet="ipa">\n${content}</lexicon>\n`;
  const old = lexeme("m", ' role="noun"');
  expect(inserted(file(old), "pls", "z a b", "a&b a b")).toBe(file(lexeme("a&amp;b") + old + lexeme("z")));
  expect(inserted(file(""), "pls", "z a b")).toBe(file(lexeme("z").replaceAll("\t", "  ")));
  expect(() => inserted(file(old).replace(/\s*\n\s*/g, ""), "pls", "z a b")).toThrow("its own lines");
});

test("each CELEX record gets a number of its own", () => {
  const text = inserted(inserted("", "celex", "b ' b I"), "celex", "c ' s I", "a ' 1");
  expect(text.match(/^\d+\\\w/gm)).toEqual(["2\\a", "1\\b", "3\\c"]);
});

test("what cannot be written is refused", () => {
  expect(() => inserted("0 [ab] a b\n", "julius", "cat k a t")).toThrow("category");
  const lexicon = new Lexicon("ab a b\n", { format: "kaldi" });
  expect(() => writerOf(lexicon).add([{ headword: "a b", symbols: ["a"] }])).toThrow("a b cannot be written");
});

describe.each(formats.filter((format) => format.write))("$id", (format) => {
  const written = (...entries: string[]) =>
    format.write(examples(...entries), new Notation(undefined), () => undefined);

  const empty = /json|yaml/.test(format.id) ? [] : [""];

  test.each([written("bat b a t", "dot d o t"), ...empty])(
    "reads its new entries back without a problem (%#)",
    (text) => {
      const lexicon = new Lexicon(inserted(text, format.id, "pat p a t", "cat k a t", "at a t"), { format: format.id });
      const entries = lexicon.entries().map(({ headword, symbols }) => `${headword} ${symbols.join("")}`);
      expect(entries).toEqual(["at at", text && "bat bat", "cat kat", text && "dot dot", "pat pat"].filter(Boolean));
      expect(lexicon.blocks.flatMap(({ problems }) => problems)).toEqual([]);
    },
  );
});

describe("case", () => {
  const small = toyWords(30);
  const inForm = (words: string[], word: string) =>
    writerOf(new Lexicon(words.map((each) => `${each}\ta b\n`).join(""), { format: "tsv" })).headword(word);

  test.each([
    ["no word yet", [], "Berlin", "Berlin"],
    ["a few small words", ["und", "haben", "mit"], "Berlin", "Berlin"],
    ["an acronym", ["USA"], "Maß", "Maß"],
    ["small letters", small, "Berlin", "berlin"],
    ["small letters and a filler", [...small, "<UNK>"], "Berlin", "berlin"],
    ["one name among thousands", toyWords(3000).with(1, "Bonn"), "Berlin", "Berlin"],
    ["capitals", ["HAUS", "MASSE"], "Maß", "MAß"],
    ["capitals with ß", ["HAUS", "FUß"], "Berlin", "BERLIN"],
    ["capitals with ẞ", ["HAUS", "FUẞ"], "Maß", "MAẞ"],
    ["Greek capitals", ["ΝΕΡΟ", "ΦΩΣ"], "πως", "ΠΩΣ"],
    ["Turkish capitals", ["BİR", "KIZ"], "ılık-iki", "ILIK-İKİ"],
    ["other capitals", ["BIT", "KID"], "iki", "IKI"],
    ["Turkish small letters", [...small, "kız", "ılık", "sıra"], "Iğdır-İzmir", "ığdır-izmir"],
    ["other small letters", small, "Ibiza-İzmir", "ibiza-izmir"],
  ])("a file with %s", (_, words, given, written) => {
    expect(inForm(words, given)).toBe(written);
  });
});

test("a bare word is filled where it stands", () => {
  expect(inserted("ab\ta b\ncat\nzo\tz o\n", "tsv", "cat k a t")).toBe("ab\ta b\ncat\tk a t\nzo\tz o\n");
});

test("a typed pronunciation is divided as the file divides it, in the file's Unicode form", () => {
  expect(writerOf(new Lexicon("to\tt ' uw\n", { format: "ephod" })).symbols("d 'uw")).toEqual(["d", "'", "uw"]);
  expect(writerOf(new Lexicon("an\ta\u0303\n", { format: "tsv" })).symbols(" b \u00E3")).toEqual(["b", "a\u0303"]);
});
