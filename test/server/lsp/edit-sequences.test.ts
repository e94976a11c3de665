import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { Range, TextEdit, type Diagnostic } from "vscode-languageserver";
import { difference } from "../../../core/support/difference";
import { cmudictLines, lineEdits } from "../../support/line-edits";
import { LspClient, type OpenDocument } from "../../support/lsp-client";

const LINES = cmudictLines(/^F[L-O]/);
const FOREIGN = cmudictLines(/^G[A-E]/);
const textOf = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join("");

let client: LspClient;
afterEach(() => client.stop());

async function models(lines: readonly string[], settings = {}) {
  client = await LspClient.start({ settings });
  const document = client.open(textOf(lines));
  await document.status("ready");
  return document;
}

function change(document: OpenDocument, lines: readonly string[]) {
  const { start, end, otherEnd } = difference(document.lines.slice(0, -1), lines);
  document.edit([TextEdit.replace(Range.create(start, 0, end, 0), textOf(lines.slice(start, otherEnd)))]);
}

/** Waits for the learning that the last edit calls for. */
async function relearned(document: OpenDocument) {
  const seen = document.statuses.length;
  await client.until(() => document.statuses.slice(seen).some(({ state }) => state === "learning"));
  await document.status("ready");
  return document.diagnostics();
}

const described = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ range, code, message }) => ({ range, code, message }));
const logged = () => client.received("window/logMessage");

test("two phones swapped across a word are reported", async () => {
  const document = await models(LINES);
  const line = LINES.findIndex((text) => text.startsWith("FLORENCE "));
  document.replaceLine(line, "FLORENCE  F S AO1 R AH0 N L");
  expect((await document.diagnosticOn(line)).message).toContain("FLORENCE");
  expect(logged()).toEqual([]);
});

test("any edits raise nothing, and end with the findings of a fresh read", async () => {
  const document = await models(LINES);
  const history: (readonly string[])[] = [];
  let lines: readonly string[] = LINES;
  for (const edit of fc.sample(lineEdits(FOREIGN), { seed: 1, numRuns: 150 })) {
    const next = edit(lines, history);
    history.push(lines);
    change(document, (lines = next));
    await document.hover(difference(history.at(-1)!, lines).start, 1);
  }
  change(document, [...lines, ...FOREIGN.slice(0, 20)]);
  const last = await relearned(document);
  const fresh = client.open(document.text, { uri: "untitled:fresh" });
  await fresh.status("ready");
  expect(described(last)).toEqual(described(await fresh.diagnostics()));
  expect(logged()).toEqual([]);
});

test("every entry of a paste is judged, a few at a time", async () => {
  const document = await models(LINES);
  change(document, [...LINES, ...FOREIGN.slice(0, 300), "FLORENCES  F S AO1 R AH0 N L IH0 Z"]);
  const isSlip = ({ code, message }: Diagnostic) => code !== "unsorted" && message.includes("FLORENCES");
  await document.diagnostics((all) => all.some(isSlip));
  expect(document.published[0].some(isSlip)).toBe(false);
  expect(logged()).toEqual([]);
});

test("edits and requests that follow a very large paste apply to the text with it", async () => {
  const document = await models(LINES);
  const pasted = cmudictLines(/^[C-E]/);
  change(document, [...pasted, ...LINES]);
  document.replaceLine(pasted.length, "FLAA  F L QQ1");
  const symbols = await client.connection.sendRequest<{ name: string }[]>("workspace/symbol", { query: "FLAA" });
  expect(symbols.map(({ name }) => name)).toContain("FLAA");
  const found = await document.diagnostics((all) => all.some(({ message }) => message.includes("QQ1")));
  expect(found.find(({ message }) => message.includes("QQ1"))?.range.start.line).toBe(pasted.length);
});

test("at a threshold of 0, the status counts the findings that are not worded", async () => {
  const lines = cmudictLines(/^F/);
  const { findings, heldBack } = await (await models(lines, { threshold: 0 })).status("ready");
  expect(findings).toBeGreaterThan(0.95 * lines.length);
  expect(heldBack).toBe(findings - 500);
});
