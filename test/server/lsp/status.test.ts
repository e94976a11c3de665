import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";
import { toyLexicon } from "../../support/toy-language";

test("progress only rises, up to ready", async () => {
  const document = await openLexicon(planted.text);
  expect(await document.status("ready")).toMatchObject({ entries: planted.size, progress: 1 });
  const progress = document.statuses.map((status) => status.progress);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
});

test.each([
  ["", /no entries/],
  [toyLexicon(5), /only 5 entries/],
  ["Dear reader,\nThank you for the parcel, which came on Monday.\n", /pronunciation lexicon/],
])("says why there is nothing to learn, and learns once a lexicon is pasted (%#)", async (text, reason) => {
  const document = await openLexicon(text);
  expect((await document.status("unlearned")).message).toMatch(reason);
  expect(await document.diagnostics()).toEqual([]);
  const end = { line: document.lines.length - 1, character: 0 };
  document.edit([{ range: { start: { line: 0, character: 0 }, end }, newText: planted.text }]);
  await document.status("ready");
  expect(await document.diagnosticOn(planted.line)).toBeDefined();
});

test("a burst of edits is learned once, and the findings stay meanwhile", async () => {
  const document = await openLexicon(planted.text);
  await document.status("ready");
  const earlier = document.statuses.length;
  for (const letter of "aiou") document.insert(planted.size, 0, `xux${letter}ψ\tk s u k s ${letter} p s\n`);
  await document.status("learning");
  await document.status("ready");
  expect(document.statuses.slice(earlier).filter(({ progress }) => progress === 0)).toHaveLength(1);
  expect(document.published.every((all) => all.some(({ range }) => range.start.line === planted.line))).toBe(true);
  document.insert(0, 0, "baψ\n");
  expect((await document.actions(0))[0].title).toContain("b a p s");
});

test("learning follows its setting", async () => {
  const document = await openLexicon(planted.text, { settings: { learn: false } });
  await document.status("unlearned");
  expect(await document.diagnostics()).toEqual([]);
  document.client.settings = { learn: true };
  await document.client.connection.sendNotification("workspace/didChangeConfiguration", { settings: null });
  expect(await document.diagnosticOn(planted.line)).toBeDefined();
});
