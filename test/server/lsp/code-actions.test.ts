import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { asCmudict, planted, toArpabet } from "../../support/planted";

const word = planted.word.toUpperCase();
const [wrongLine, right] = [`${word}  ${toArpabet(planted.wrong)}\r\n`, toArpabet(planted.right)];
const text = `${asCmudict(planted.text)}XUXU  K S UW1 K S UW1\r\nXUXU(1)  K S UW1 S UW1\r\n`;

async function openLearned(content: string) {
  const document = await openLexicon(content, { languageId: "cmudict" });
  await document.status("ready");
  return document;
}

test("a new word gets its pronunciation in the file's case and spacing", async () => {
  const document = await openLearned(text);
  document.insert(0, 0, "baceci\r\n");
  const actions = await document.actions(0);
  expect(actions.filter(({ title }) => title.startsWith("Pronounce"))).toHaveLength(3);
  await document.run(actions[0]);
  expect(document.text).toBe(`BACECI  B AA1 S EH1 S IY1\r\n${text}`);
});

test("a listed word, typed again, gets the next variant number", async () => {
  const document = await openLearned(`${text}XUXU`);
  await document.run((await document.actions(planted.size + 2))[0]);
  expect(document.text.slice(text.length)).toMatch(/^XUXU\(2\) {2}[A-Z]/);
});

test.each([
  ["Replace with", `${word}  ${right}\r\n`],
  ["Add", `${wrongLine}${word}(1)  ${right}\r\n`],
])("“%s …” changes the slip's line alone", async (start, lines) => {
  const document = await openLearned(text);
  await document.run((await document.actions(planted.line)).find(({ title }) => title.startsWith(start)));
  expect(document.text).toBe(text.replace(wrongLine, lines));
});

test.each([
  ["changed", "Z"],
  ["been pushed down by another", "BABA  B AA1 B AA1\r\n"],
])("a fix is refused when its line has %s", async (_, typed) => {
  const document = await openLearned(text);
  const [fix] = await document.actions(planted.line);
  document.insert(planted.line, 0, typed);
  const before = document.text;
  expect(await document.run(fix)).toBe(false);
  expect(document.text).toBe(before);
  expect(document.client.received("window/showMessage")).toHaveLength(1);
});

test("a word in unseen letters gets the reason in place of a fix", async () => {
  const document = await openLearned(`ЖУК\r\n${text}`);
  expect((await document.actions(0))[0].disabled?.reason).toMatch(/‘ж’/i);
});
