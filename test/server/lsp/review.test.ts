import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkAsJson, runCli } from "../../support/cli";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

const HEADER = "# phonolint reviewed, version 1\n";
const VERDICT = `${planted.word}\t${planted.wrong}\tlearned\n`;

const open = (path, options = {}) =>
  openLexicon(readFileSync(path, "utf8"), { uri: pathToFileURL(path).href, ...options });
const items = ({ client, uri }) => client.connection.sendRequest("phonolint/review", { uri });
const execute = (document, name, argument) =>
  document.run({ title: "", command: `phonolint.${name}`, arguments: [argument] });
const choose = async (document, line, title) =>
  document.run((await document.actions(line)).find((action) => action.title === title));
/** Each of `count` lines has an unknown phone of its own, so none are grouped. */
const manyFaults = (count) =>
  Array.from({ length: count }, (_, i) => `W${1000 + i}  K AE1 T K AE1 T Q${i}Q\n`).join("");

test("a plain editor's verdict reaches the file and `check`, and can be withdrawn", async () => {
  const path = tempFile(planted.text);
  const document = await open(path, { capabilities: {}, initializationOptions: {} });
  await document.diagnosticOn(planted.line);
  await choose(document, planted.line, "This entry is right");
  await document.diagnostics((all) => all.length === 0);
  expect(readFileSync(`${path}.reviewed`, "utf8")).toBe(HEADER + VERDICT);
  expect((await checkAsJson([path])).findings).toEqual([]);
  await choose(document, planted.line, "Withdraw the verdict on this entry");
  await document.diagnosticOn(planted.line);
  expect(readFileSync(`${path}.reviewed`, "utf8")).toBe(HEADER);
});

test("a teammate's verdict arrives from disk, and outlasts a file that cannot be read", async () => {
  const path = tempFile(planted.text);
  const document = await open(path);
  await document.diagnosticOn(planted.line);
  writeFileSync(`${path}.reviewed`, HEADER + VERDICT);
  await document.diagnostics((all) => all.length === 0);
  writeFileSync(`${path}.reviewed`, HEADER.replace("1", "2"));
  const { message } = await document.client.until(() => document.client.received("window/showMessage").at(0));
  expect(message).toContain("Update phonolint");
  expect(await items(document)).toEqual([]);
  expect(await runCli(["check", path])).toMatchObject({ status: 2, stderr: expect.stringContaining("version 2") });
});

test("the list proposes a fix, which applies once", async () => {
  const document = await openLexicon(planted.text);
  await document.status("ready");
  const [item] = await items(document);
  expect(item).toMatchObject({ label: `${planted.word}  /${planted.wrong}/`, fix: `Replace with ${planted.right}` });
  expect(await execute(document, "fixFinding", item.place)).toBe(true);
  expect(await execute(document, "fixFinding", item.place)).toBe(false);
  expect(document.text).toBe(planted.clean);
});

test("the list is unbounded, and two windows that mark at once lose nothing", async () => {
  const path = tempFile(manyFaults(1200), "a.dict");
  const options = { languageId: "cmudict", settings: { learn: false } };
  const windows = await Promise.all([open(path, options), open(path, options)]);
  await Promise.all(windows.map((window) => window.diagnostics((all) => all.length > 0)));
  const all = await items(windows[0]);
  expect(all).toHaveLength(1200);
  await Promise.all(all.slice(0, 20).map(({ place }, i) => execute(windows[i % 2], "dismissFinding", place)));
  expect((await checkAsJson([path, "--no-learn"])).findings).toHaveLength(1180);
  expect(await execute(windows[0], "withdrawLastVerdict", { uri: windows[0].uri })).toBe(true);
  expect(await items(windows[0])).toHaveLength(1181);
});

test("a group is dismissed from any of its lines, and undone in one step", async () => {
  const document = await open(tempFile(toyLexicon(30).replaceAll("\t", "\u200E\t")));
  await document.diagnosticOn(0);
  await choose(document, 7, "Dismiss invisible-character for all 30");
  expect(await items(document)).toEqual([]);
  await execute(document, "withdrawLastVerdict", { uri: document.uri });
  expect(await items(document)).toMatchObject([{ label: "30 × invisible-character" }]);
});
