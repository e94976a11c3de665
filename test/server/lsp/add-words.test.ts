import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import type { OpenDocument } from "../../support/lsp-client";
import { openLexicon } from "../../support/open-lexicon";
import { asCmudict, planted, unlistedWords } from "../../support/planted";
import { tempFile, tempFolder } from "../../support/temp";
import { toyLexicon, toyLines } from "../../support/toy-language";

const cmudict = asCmudict(planted.clean);

function ask(document: OpenDocument, method: string, line: number, character: number) {
  const params = { textDocument: { uri: document.uri }, position: { line, character } };
  return document.client.connection.sendRequest(`textDocument/${method}`, params);
}

function execute(document: OpenDocument, name: string, argument = {}) {
  return document.run({ title: "", command: `phonolint.${name}`, arguments: [{ uri: document.uri, ...argument }] });
}

function lastMessage({ client }: OpenDocument) {
  return client.received<{ message: string }>("window/showMessage").at(-1)?.message;
}

test("ghost text and completions, from a new word to its phones", async () => {
  const document = await openLexicon(`baceci\r\n${planted.word}\r\n${cmudict}`);
  await document.status("ready");
  expect(await ask(document, "inlineCompletion", 0, 3)).toEqual([]);
  expect(await ask(document, "inlineCompletion", 1, planted.word.length)).toEqual([]);

  const { items } = await ask(document, "completion", 0, 6);
  expect(items.length).toBeGreaterThan(1);
  expect(items[0]).toMatchObject({
    label: "B AA1 S EH1 S IY1",
    detail: expect.stringMatching(/^\/.+\/ \d\d%$/),
    filterText: "baceci",
    textEdit: { newText: "BACECI  B AA1 S EH1 S IY1" },
  });

  const [ghost] = await ask(document, "inlineCompletion", 0, 6);
  document.insert(0, 6, ghost.insertText);
  await document.run(ghost.command);
  expect(document.lines[0]).toBe("BACECI  B AA1 S EH1 S IY1");

  document.replaceLine(0, "BASHA  B AA1 Q");
  const phones = (await ask(document, "completion", 0, 14)).items;
  expect(phones.map(({ label }) => label)).not.toContain("Q");
  const sh = phones.find(({ label }) => label === "SH");
  expect(sh.detail).toMatch(/^\/ʃ\/ as in \w*SH/);
  document.edit([sh.textEdit]);
  expect(document.lines[0]).toBe("BASHA  B AA1 SH");
  expect((await ask(document, "completion", 0, 2)).items).toEqual([]);
});

test("a list is proposed with the least sure first, and inserted in order as one edit", async () => {
  const document = await openLexicon(planted.clean);
  const fresh = unlistedWords(6);
  const list = [...fresh, fresh[0], planted.word.toUpperCase(), "", "[q](command:x)"].join("\r\n");
  const listUri = pathToFileURL(tempFile(list, "words.txt")).href;
  const { words, listedCount } = await execute(document, "proposeWords", { listUri });
  expect(listedCount).toBe(1);
  expect(lastMessage(document)).toContain("Left out: [q]\u200B(command:x) (it has ‘[’");
  const sureness = words.map(({ candidates }) => candidates[0].probability);
  expect(sureness).toEqual(sureness.toSorted((a, b) => a - b));

  const entries = words.map(({ headword, candidates }) => ({ headword, symbols: candidates[0].symbols }));
  expect(await execute(document, "insertWords", { entries })).toBe(6);
  const lines = entries.map(({ headword, symbols }) => `${headword} ${symbols.join(" ")}`);
  expect(document.text).toBe(toyLines([...planted.clean.trim().replaceAll("\t", " ").split("\n"), ...lines]));
  expect(document.version).toBe(2);

  expect(await execute(document, "proposeWords", { listUri: `${listUri}.gone` })).toBeNull();
  expect(lastMessage(document)).toContain("There is no such file.");
});

test("bare words are predicted, formatted and sorted through standard requests", async () => {
  const document = await openLexicon(`xaxa\r\nbaceci\r\nbaceci\r\n${cmudict.replace("  ", "    ")}`);
  await document.status("ready");
  await document.run((await document.actions(0)).find(({ title }) => title.startsWith("Predict all")));
  expect(document.lines.slice(0, 3)).toEqual(["XAXA  K S AA1 K S AA1", "BACECI  B AA1 S EH1 S IY1", "baceci"]);
  expect(lastMessage(document)).toContain("Predicted 2 pronunciations. Left out: baceci (it is listed already).");

  document.edit([{ range: { start: { line: 2, character: 0 }, end: { line: 3, character: 0 } }, newText: "" }]);
  document.edit(await ask(document, "formatting", 0, 0));
  await execute(document, "sortLexicon");
  const expected = `XAXA  K S AA1 K S AA1\r\nBACECI  B AA1 S EH1 S IY1\r\n${cmudict}`.trim().split("\r\n");
  expect(document.lines).toEqual([...expected.sort(), ""]);
});

test("a lexicon too small to predict says so", async () => {
  const document = await openLexicon("ab\ta b\nba\n");
  expect(await execute(document, "fillBareWords")).toBeNull();
  expect(lastMessage(document)).toContain("The lexicon has only 1 entry");
});

test("a small add-on is offered the larger lexicon that has its phones", async () => {
  const addOn = toyLexicon(30, 2);
  const folder = tempFolder({ "add-on.tsv": addOn, "main/all.tsv": planted.clean, "larger.dict": cmudict });
  const uri = pathToFileURL(join(folder, "add-on.tsv")).href;
  const { client } = await openLexicon("", { capabilities: { workspace: { workspaceFolders: true } } });
  client.connection.onRequest("workspace/workspaceFolders", () => [{ uri: pathToFileURL(folder).href, name: "" }]);
  client.connection.onRequest("window/showMessageRequest", ({ actions }) => actions[0]);
  await client.open(addOn, { uri }).status("ready");
  expect(JSON.parse(readFileSync(join(folder, "phonolint.json"), "utf8"))).toEqual({
    version: 1,
    lexicons: [{ files: ["add-on.tsv"], learnFrom: ["main/all.tsv"] }],
  });
});
