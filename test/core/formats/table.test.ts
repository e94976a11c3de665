import fc from "fast-check";
import { expect, test } from "vitest";
import { parseColumns } from "../../../core/formats/table/columns";
import { entriesOf } from "../../support/fixtures";
import { toyPronunciation, toyWords } from "../../support/toy-language";

const WORDS = toyWords(150);
const EXPECTED = WORDS.map((word) => `${word}: ${toyPronunciation(word)}`);
const CELLS = {
  word: (word) => word,
  ipa: toyPronunciation,
  id: (_, n) => String(n + 1),
  pos: (_, n) => ["noun", "verb"][n % 2],
};

function table(order, delimiter, hasHeader) {
  const rows = WORDS.map((word, n) => order.map((name) => CELLS[name](word, n)));
  return [...(hasHeader ? [order] : []), ...rows].map((cells) => `${cells.join(delimiter)}\n`).join("");
}

test("the columns are found in any order, with any delimiter, with a header or without", () => {
  const order = fc
    .shuffledSubarray(Object.keys(CELLS), { minLength: 2 })
    .filter((names) => names.includes("word") && names.includes("ipa"));
  const property = fc.property(
    order,
    fc.constantFrom("\t", ",", ";", "|"),
    fc.boolean(),
    (names, delimiter, hasHeader) => {
      expect(entriesOf(table(names, delimiter, hasHeader))).toEqual(EXPECTED);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("named columns settle a doubt", () => {
  const text = `word\tipa_north\tipa_south\n${WORDS.map((word) => `${word}\t${toyPronunciation(word)} a\t${toyPronunciation(word)}\n`).join("")}`;
  expect(entriesOf(text, { columns: parseColumns("word=1,pronunciation=ipa_south") })).toEqual(EXPECTED);
});

test.each([
  ["a Rime header", "---\nname: toy\n...\n中\tzhong1\n文\twen2\n中文\tzhong1 wen2\n", "中: zhong1"],
  ["a code point", "U+4E00: yī\nU+4E01: dīng\nU+4E03: qī\n", "一: yī"],
  ["a quoted cell over two lines", 'word,ipa,note\ncat,k æ t,"one\ntwo"\ndog,d ɔ ɡ,\n', "cat: k æ t"],
])("%s is read", (_, text, first) => {
  expect(entriesOf(text)[0]).toBe(first);
});

test("a few lines of pinyin with slips in them are entries, not titles", () => {
  expect(entriesOf("中国: zhōng guó\n中心: zhng xīn\n饭店: fàn d\n")).toEqual([
    "中国: zhōng guó",
    "中心: zhng xīn",
    "饭店: fàn d",
  ]);
});
