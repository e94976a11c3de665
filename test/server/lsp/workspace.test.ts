import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { checkAsJson } from "../../support/cli";
import { LspClient } from "../../support/lsp-client";
import { openLexicon } from "../../support/open-lexicon";
import { planted, unlistedWords } from "../../support/planted";
import { tempFolder } from "../../support/temp";
import { toyLines } from "../../support/toy-language";

const SAMPLE = readFileSync("test/server/lsp/sample.dict", "utf8");
const SEVERITIES = [undefined, "error", "warning", "info", "hint"];
const config = (settings) => JSON.stringify({ version: 1, ...settings });
const uriOf = (...path) => pathToFileURL(join(...path)).href;

/** The editor's diagnostics, in the terms of `check --format json`. */
function shownIn(document) {
  return (document.published.at(-1) ?? [])
    .map(({ range: { start }, code, severity, message }) => {
      const plain = message.replace(/ \(\S+ likely wrong\)$/, "");
      return `${start.line + 1}:${start.character + 1} ${SEVERITIES[severity]} ${code} ${plain}`;
    })
    .sort();
}

async function checked(...args) {
  const { findings } = await checkAsJson(args);
  expect(findings.length).toBeGreaterThan(0);
  return findings.map((f) => `${f.line}:${f.column} ${f.severity} ${f.rule} ${f.message}`).sort();
}

const expectShown = (document, findings) => expect.poll(() => shownIn(document), { timeout: 90_000 }).toEqual(findings);

test("the editor and check agree as the settings change", async () => {
  const rules = { "unknown-phone": "off", "family-conflict": "info" };
  const folder = tempFolder({ "a.dict": SAMPLE, "phonolint.json": config({ threshold: 0.5, rules }) });
  const path = join(folder, "a.dict");
  const document = await openLexicon(SAMPLE, { uri: uriOf(path), languageId: "cmudict" });
  for (const [settings, flags] of [
    [{}, []],
    [{ threshold: 0.001 }, ["--threshold", "0.001"]],
    [{ learn: false }, ["--no-learn"]],
  ]) {
    document.client.settings = settings;
    await document.client.connection.sendNotification("workspace/didChangeConfiguration", { settings: null });
    await expectShown(document, await checked(path, ...flags));
  }
});

test("a lexicon pasted into an empty untitled buffer is checked as its file would be", async () => {
  const document = await openLexicon("");
  await document.status("unlearned");
  document.insert(0, 0, SAMPLE);
  const findings = await checked("test/server/lsp/sample.dict");
  await expectShown(document, findings);
  for (const word of ["BANKED", "BASK", "BLINK", "CLAMPS", "DRIFTED", "NX"]) expect(findings.join()).toContain(word);
});

test("lexicons in several roots keep their own configuration, settings and models", async () => {
  const addOn = toyLines([...unlistedWords(20), `${planted.word} ${planted.wrong}`]);
  const roots = [
    tempFolder({ "a.lex": SAMPLE, "phonolint.json": config({ rules: { "missing-pronunciation": "hint" } }) }),
    tempFolder({ "a.lex": addOn, "main.lex": planted.clean, "phonolint.json": config({ learnFrom: ["main.lex"] }) }),
    tempFolder({ "a.lex": SAMPLE }),
  ];
  const paths = roots.map((root) => join(root, "a.lex"));
  const client = await LspClient.start();
  onTestFinished(() => client.stop());
  client.connection.onRequest("workspace/configuration", ({ items }) =>
    items.map(
      ({ scopeUri }) => [{}, { threshold: 0.001 }, { learn: false }][paths.map((p) => uriOf(p)).indexOf(scopeUri)],
    ),
  );
  const closed = client.open(planted.text);
  const documents = paths.map((path) => client.open(readFileSync(path, "utf8"), { uri: uriOf(path) }));
  await client.connection.sendNotification("textDocument/didClose", { textDocument: { uri: closed.uri } });

  const flags = [[], ["--threshold", "0.001"], ["--no-learn"]];
  for (const [i, document] of documents.entries()) await expectShown(document, await checked(paths[i], ...flags[i]));
  expect(await closed.hover(0)).toBeUndefined();
});
