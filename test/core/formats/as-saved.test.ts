import { expect, test } from "vitest";
import { entriesOf, surveyed } from "../../support/fixtures";

const ROWS = [
  ["café", "k a f e"],
  ["chat", "ʃ a"],
  ["pomme de terre", "p ɔ m d ə t ɛ ʁ"],
  ["été", "e t e"],
  ["table", "t a b l"],
];
const ENTRIES = ROWS.map((row) => row.join(": "));

const rows = (write: (word: string, phones: string, index: number) => string) =>
  ROWS.map(([word, phones], index) => `${write(word, phones, index)}\n`).join("");
const TSV = rows((word, phones) => `${word}\t${phones}`);
const CSV = TSV.replaceAll("\t", ",");
const messages = (text: string) =>
  surveyed(text)
    .findings()
    .map(({ message }) => message);

test.each([
  ["commas", CSV],
  ["semicolons", TSV.replaceAll("\t", ";")],
  ["Excel's sep= line", `sep=;\n${TSV.replaceAll("\t", ";")}`],
  ["quotes and tabs", rows((word, phones) => `"${word}"\t"${phones}"`)],
  ["quotes and commas", rows((word, phones) => `"${word}","${phones}"`)],
  ["padded cells", rows((word, phones) => ` ${word} \t ${phones} `)],
  ["padded commas", rows((word, phones) => `${word} , ${phones}`)],
  ["trailing tabs", TSV.replaceAll("\n", "\t\t\n")],
  ["trailing commas", CSV.replaceAll("\n", ",,\n")],
  ["rows of tabs", TSV.replaceAll("\n", "\n\t\n")],
  ["rows of commas", CSV.replaceAll("\n", "\n,\n")],
  ["row numbers", rows((word, phones, index) => `${index + 1},${word},${phones}`)],
  ["an empty first column", rows((word, phones) => `,${word},${phones}`)],
  ["an indent", rows((word, phones) => `\t${word}\t${phones}`)],
  ["a column before the phones", rows((word, phones) => `${word}\tnoun\t${phones}`)],
])("%s: the same entries, and no findings", (_, text) => {
  expect(entriesOf(text)).toEqual(ENTRIES);
  expect(messages(text)).toEqual([]);
});

test.each([
  `word\tpronunciation\n${TSV}`,
  `Mot\tAPI\n${TSV}`,
  `"Word","Phones"\n${CSV}`,
  `French lexicon, second edition\n\n${TSV}`,
  `French lexicon,\n,\nword,phonetic transcription\n${CSV}`,
])("a title or a header is named, and is no entry: %j", (text) => {
  expect(entriesOf(text)).toEqual(ENTRIES);
  expect([...new Set(messages(text))]).toEqual([expect.stringContaining("a title or a header row")]);
});

test.each([
  ["NFD", TSV.normalize("NFD")],
  ["capitals", rows((word, phones) => `${word.toUpperCase()}\t${phones}`)],
])("words are found in a file in %s", (_, text) => {
  expect(surveyed(text).lexicon.lookUp("été")).toMatchObject([{ symbols: ["e", "t", "e"] }]);
  expect(messages(text)).toEqual([]);
});

test("a quoted cell may hold the delimiter and quotes", () => {
  expect(entriesOf(`${CSV}"oui, ""chef""",w i\n`).at(-1)).toBe('oui, "chef": w i');
});

test.each([
  ["cat\tK AE1 T\ndog", ["cat: K AE1 T"]],
  ["eux\t2\noeuf\t9 f\nneuf\tn 9 f", ["eux: 2", "oeuf: 9 f", "neuf: n 9 f"]],
  ["kalt\tk_h a l_0 t\nba\tb a_T0", ["kalt: k_h a l_0 t", "ba: b a_T0"]],
  ["cat  K AE1 T\ndog\tD AO1 G", ["cat: K AE1 T", "dog: D AO1 G"]],
  ["ice\u00A0cream AY1 S\nice\u3000age AY1 S", ["ice\u00A0cream: AY1 S", "ice\u3000age: AY1 S"]],
  ["bath\tb æ θ ~ b ɑː θ", ["bath: b æ θ", "bath: b ɑː θ"]],
  ["banc\tb a~\nlampe\tl a~ p", ["banc: b a~", "lampe: l a~ p"]],
  ['Tag\t" t a: k\nab\t"a p', ['Tag: " t a: k', 'ab: "a p']],
])("no phone or letter is taken for syntax: %j", (text, entries) => {
  expect(entriesOf(text)).toEqual(entries);
});

test("a row may lack its row number", () => {
  expect(entriesOf(`${rows((word, phones, index) => `${index},${word},${phones}`)}oui,w i\n`).at(-1)).toBe("oui: w i");
});

const WEIGHTED = rows((word, phones) => `${word}\t0.03\t0.5\t1.0\t1.0\t${phones}`);

test.each([
  ["exponents", WEIGHTED.replaceAll("0.03", "3E-02")],
  ["commas", WEIGHTED.replaceAll("\t", ",")],
  ["semicolons and decimal commas", WEIGHTED.replaceAll("\t", ";").replaceAll(".", ",")],
  ["quotes", WEIGHTED.replace(/[^\t\n]+/g, '"$&"')],
])("probabilities are read with %s", (_, text) => {
  expect(entriesOf(text)).toEqual(ENTRIES);
  expect(surveyed(text).lexicon.entries()[0].numbers?.[0].value).toBe(0.03);
});

test.each(["0.03", "0.5"])("a spreadsheet's error in place of %s is no pronunciation", (number) => {
  const text = WEIGHTED.replace(number, "#DIV/0!");
  expect(entriesOf(text)).toEqual(ENTRIES.slice(1));
  expect(messages(text)).toEqual([expect.stringContaining("#DIV/0! should be a number")]);
});
