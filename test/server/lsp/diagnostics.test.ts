import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";

test("structural findings come first, and learned ones follow", async () => {
  const document = await openLexicon(`${planted.text}xuxumi`);
  const { range } = await document.diagnosticOn(planted.line);
  expect(range.start.character).toBeGreaterThan(planted.word.length);
  expect(document.published.find((diagnostics) => diagnostics.length > 0)).toMatchObject([
    { source: "phonolint", code: "missing-pronunciation", range: { start: { line: planted.size } } },
  ]);
});

test("a finding moves with its line, leaves when the line is mended, and returns with the slip", async () => {
  const document = await openLexicon(planted.text);
  await document.status("ready");
  const line = planted.line + 1;
  const firstLines = async () => {
    await document.diagnostics();
    return document.published[0].map(({ range }) => range.start.line);
  };
  document.insert(0, 0, "\n");
  expect(await firstLines()).toContain(line);
  document.replaceLine(line, `${planted.word}\t${planted.right}`);
  expect(await firstLines()).not.toContain(line);
  document.replaceLine(line, `${planted.word}\t${planted.wrong}`);
  expect(await document.diagnosticOn(line)).toMatchObject({ source: "phonolint" });
});

test("a line that is mended while learning runs gets no finding from it", async () => {
  const document = await openLexicon(planted.text);
  await document.client.until(() => document.statuses.some(({ progress }) => progress > 0));
  document.replaceLine(planted.line, `${planted.word}\t${planted.right}`);
  await document.diagnostics();
  await document.status("ready");
  expect(document.published.flat().map(({ range }) => range.start.line)).not.toContain(planted.line);
});
