import { expect, test } from "vitest";
import { readPairList } from "../../../../core/features/mining/pair-list";

test.each([
  "Anna\tАнна",
  "Anna\tА н н а\t12",
  "7\tAnna\t\tАнна",
  '"Anna","Анна"',
  "sep=;\r\nAnna;Анна\r\n",
  "# names\n\nAnna | Анна",
  "Anna А н н а",
  "Anna    Анна",
])("reads %j", (text) => {
  expect(readPairList(text)).toMatchObject({ rows: [{ source: ["Anna"], target: ["Анна"] }], skipped: [] });
});

test.each([
  ["Jean-Paul O'Neil", ["Jean", "Paul", "O'Neil"]],
  ["ジ ョ ン ・ ス ミ ス", ["ジョン", "スミス"]],
  ["а н н а   л и", ["анна", "ли"]],
  ["김 민수", ["김", "민수"]],
])("divides %s into words", (title, words) => {
  expect(readPairList(`x\t${title}`).rows[0].target).toEqual(words);
});

test("a bad line costs only itself", () => {
  const { rows, skipped } = readPairList(`a\tа\nb\n${"c".repeat(201)}\tц\nd\tд`);
  expect([rows.length, skipped.map(({ line }) => line)]).toEqual([2, [2, 3]]);
});

test.each([
  ["\n# nothing\n", "The list is empty."],
  ["anna\nboris\n", "No line holds a pair. Line 1"],
  ['<?xml version="1.0"?>', "This is XML."],
])("refuses %j", (text, message) => {
  expect(() => readPairList(text)).toThrow(message);
});
