import { expect, test } from "vitest";
import type { Command } from "vscode-languageserver";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";

test("a client that declares nothing gets findings, hovers and fixes", async () => {
  const document = await openLexicon(planted.text, {
    capabilities: {},
    initializationOptions: {},
  });
  await document.diagnosticOn(planted.line);
  expect(await document.hover(planted.line)).toMatchObject({ kind: "plaintext" });
  const [fix] = await document.actions<Command>(planted.line);
  expect(fix.command).toBeTypeOf("string");
  await document.run(fix);
  expect(document.text).toBe(planted.clean);
  expect(document.statuses).toEqual([]);
});

test("the server ends when its input closes, even while it learns", async () => {
  const document = await openLexicon(planted.text);
  await document.client.until(() => document.statuses.length > 0);
  document.client.server.stdin.end();
  // LSP asks for status 1 when there was no shutdown request.
  expect(await document.client.exited).toEqual([1, null]);
});
