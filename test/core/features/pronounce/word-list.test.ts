import { expect, test } from "vitest";
import { wordsOfList } from "../../../../core/features/pronounce/word-list";

test.each([
  ["blank lines, comments and CRLF", "# animals\r\n\r\n chat \r\npetit chien\r\n"],
  ["counts after a tab", "chat\t12\npetit chien\t3\n"],
  ["counts after a space", "chat 12\npetit chien 3\n"],
  ["uniq -c", "     12 chat\n      3 petit chien\n"],
  ["a spreadsheet", 'rank,word,count\n1,chat,12\n2,"petit chien",3\n'],
  ["semicolons", "chat;cat\npetit chien;puppy\n"],
  ["Hunspell", "2\nchat/S.\npetit chien\n"],
])("reads a list with %s", (_, text) => {
  expect(wordsOfList(text)).toEqual(["chat", "petit chien"]);
});

test("reads a list on one line", () => {
  expect(wordsOfList("un, deux, trois, quatre\n")).toEqual(["un", "deux", "trois", "quatre"]);
});

test("keeps the odd word that only looks like a count or a flag", () => {
  expect(wordsOfList("and/or\ncatch 22\n#hash\n")).toEqual(["and/or", "catch 22", "#hash"]);
});
