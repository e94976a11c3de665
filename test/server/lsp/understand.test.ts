import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { Range } from "vscode-languageserver";
import { MOST_USES } from "../../../server/lsp/rule-references";
import { MOST_SYMBOLS } from "../../../server/lsp/symbols";
import { runCli } from "../../support/cli";
import { openLexicon } from "../../support/open-lexicon";
import { asCmudict, planted } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyLexicon, toyLines, toyWords } from "../../support/toy-language";

const TEXT = toyLines([...toyWords(600), "cimat", "cimot k i m o t"]);
const VIRTUAL = { textDocument: { hover: { contentFormat: ["markdown"] } }, workspace: { textDocumentContent: {} } };

const lineOf = (document, word) => document.lines.findIndex((line) => line.startsWith(`${word}\t`));
const firstPhone = (document, word) => ({ line: lineOf(document, word), character: word.length + 1 });
const ask = ({ client, uri }, method, params = {}) =>
  client.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
const textAt = (lines, { start, end }) => lines[start.line].slice(start.character, end.character);

async function models(text = TEXT, options = {}) {
  const document = await openLexicon(text, options);
  await document.status("ready");
  return document;
}

test("a hover's link opens what `rules` prints, at that rule, and the text follows a relearning", async () => {
  const document = await models(TEXT, { capabilities: VIRTUAL, uri: "untitled:a%20%25)b" });
  const { connection } = document.client;
  const [shown, refreshed] = [[], []];
  connection.onRequest("window/showDocument", (params) => ({ success: shown.push(params) > 0 }));
  connection.onRequest("workspace/textDocumentContent/refresh", ({ uri }) => void refreshed.push(uri));
  const { line, character } = firstPhone(document, "cimat");
  const [, command, query] = /\]\(command:([\w.]+)\?([^)]*)\)/.exec((await document.hover(line, character)).value);
  await document.run({ title: "", command, arguments: JSON.parse(decodeURIComponent(query)) });

  const [{ uri, selection }] = shown;
  expect(document.client.offers.workspace).toMatchObject({
    textDocumentContent: { schemes: [uri.split(":")[0]] },
    fileOperations: { didRename: {} },
  });
  const read = async () => (await connection.sendRequest("workspace/textDocumentContent", { uri })).text;
  expect(textAt((await read()).split("\n"), selection)).toMatch(/^-c-i → \/s\/ +\d+ words +‘c’ before ‘i’ is s: /);
  expect(await read()).toBe((await runCli(["rules", tempFile(TEXT)])).stdout);

  document.insert(0, 0, "baza\tb a z a\n");
  await document.client.until(() => refreshed.includes(uri));
  expect(await read()).toContain("-z- → /z/");
});

test("another editor gets no link, and goes to the rule in a read-only file that ends with the server", async () => {
  const document = await models();
  const position = { line: lineOf(document, "cimat"), character: 2 };
  const { uri, range } = await ask(document, "definition", { position });
  const path = fileURLToPath(uri);
  expect(textAt(readFileSync(path, "utf8").split("\n"), range)).toMatch(/^-m- → \/m\//);
  expect(statSync(path).mode & 0o222).toBe(0);
  expect(await ask(document, "definition", { position: { line: document.lines.length - 1, character: 0 } })).toBe(null);
  await document.client.stop();
  expect(existsSync(path)).toBe(false);

  const other = await openLexicon(TEXT, { initializationOptions: {} });
  await expect.poll(async () => (await other.hover(0)).value, { timeout: 60_000 }).toContain("-b- → /b/");
  expect((await other.hover(0)).value).not.toContain("command:");
});

test("a headword cannot add a link to its hover", async () => {
  const document = await models(`${TEXT}[a](command:x)\ta k o m a n d k s\n]a\ta\n`);
  for (const line of [2, 3].map((back) => document.lines.length - back)) {
    const markup = (await document.hover(line)).value.replace(/\\./g, "").replace(/`[^`]*`/g, "");
    const targets = Array.from(markup.matchAll(/\]\(([^?)]*)/g), ([, target]) => target);
    expect(new Set(targets)).toEqual(new Set(["command:phonolint.showRule"]));
  }
});

test("references are a rule's exceptions and followers, and follow an edit", async () => {
  const document = await models();
  const find = async (method, word) =>
    (await ask(document, method, { position: firstPhone(document, word), context: {} })).map(
      ({ range }) => `${document.lines[range.start.line].split("\t")[0]} ${textAt(document.lines, range)}`,
    );
  const followers = [...toyWords(600), "cimat"]
    .sort()
    .flatMap((word) => (word.match(/ci/g) ?? []).map(() => `${word} s`));
  expect(await find("references", "cimat")).toEqual(["cimot k", ...followers]);
  expect(await find("references", "cimot")).toEqual(["cimot k", ...followers]);
  document.insert(0, 0, "bacil\tb a k i l\n");
  expect(await find("implementation", "cimat")).toEqual(["bacil k", "cimot k"]);
});

test("of a common rule's uses the nearest are listed, and the user is told", async () => {
  const text = toyLexicon(2000);
  const document = await models(text);
  const line = document.lines.findLastIndex((entry) => /^.a/.test(entry));
  const found = await ask(document, "references", { position: { line, character: 1 }, context: {} });
  expect(found).toHaveLength(MOST_USES);
  expect(found.map(({ range }) => range.start.line)).toContain(line);
  expect(document.client.received("window/showMessage")[0].message).toMatch(/-a- → \/a\/ applies 1,\d+ times/);
});

test("symbols are headwords: guide words in a large file, and any of them in the workspace", async () => {
  const capabilities = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };
  const options = { capabilities, initializationOptions: { learn: false } };
  const small = await openLexicon("caba\tk a b a\n$(zap)\tz a p\nXuxuxú\n", options);
  expect((await ask(small, "documentSymbol")).map(({ name, detail }) => [name, detail])).toEqual([
    ["caba", "k a b a"],
    ["$\u200B(zap)", "z a p"],
    ["Xuxuxú", ""],
  ]);
  const words = toyWords(MOST_SYMBOLS + 1);
  const large = small.client.open(toyLexicon(words.length), { uri: "untitled:large" });
  const guides = await ask(large, "documentSymbol");
  expect(guides[0].name).toBe(`${words[0]} – ${words[5]}`);
  expect(guides.at(-1).range.end.line).toBe(words.length - 1);

  const search = (query) => small.client.connection.sendRequest("workspace/symbol", { query });
  const [first] = await search(words[7001].toUpperCase());
  expect(first.location).toMatchObject({ uri: large.uri, range: { start: { line: 7001 } } });
  expect(await search("uxu\u0301")).toMatchObject([{ name: "Xuxuxú", location: { uri: small.uri } }]);
});

test("IPA hints come with their setting, for ARPAbet and DISC but not for IPA", async () => {
  const capabilities = { workspace: { configuration: true, inlayHint: { refreshSupport: true } } };
  const arpabet = await openLexicon(`ABOUT  AH0 B AW1 T # a note\nBARE\n${asCmudict(toyLexicon(5))}`, { capabilities });
  const { client } = arpabet;
  const hints = (document) => ask(document, "inlayHint", { range: Range.create(0, 0, 1, 0) });
  expect(await hints(arpabet)).toEqual([]);
  client.settings = { ipaHints: true, learn: false };
  await new Promise((resolve) => {
    client.connection.onRequest("workspace/inlayHint/refresh", () => resolve(null));
    void client.connection.sendNotification("workspace/didChangeConfiguration", { settings: null });
  });
  expect(await hints(arpabet)).toMatchObject([{ label: "/əˈbaʊt/", position: { line: 0, character: 18 } }]);

  const disc = client.open("1\\cat\\9\\1\\P\\'k{t\\[CVC]\\[k&t]\n", { uri: "untitled:disc", languageId: "celex" });
  const ipa = client.open(`chat\tʃ a\ngant\tɡ ɑ̃\n${planted.word}\tʁ ə\n`, { uri: "untitled:ipa" });
  await Promise.all([disc, ipa].map((document) => document.status("unlearned")));
  await expect.poll(() => hints(disc)).toMatchObject([{ label: "/ˈkæt/" }]);
  expect(await hints(ipa)).toEqual([]);
});
