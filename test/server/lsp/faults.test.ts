import { spawn } from "node:child_process";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { CancellationTokenSource, LSPErrorCodes, Range, type ShowMessageParams } from "vscode-languageserver";
import { runCli } from "../../support/cli";
import { dyingWorkers, heldWorkers } from "../../support/faulty-workers";
import type { OpenDocument } from "../../support/lsp-client";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";
import { tempFile } from "../../support/temp";

afterEach(() => vi.unstubAllEnvs());

const messagesOf = ({ client }: OpenDocument) =>
  client.received<ShowMessageParams>("window/showMessage").map(({ message }) => message);

test("learning outlives a worker, and the user is told once", async () => {
  vi.stubEnv("NODE_OPTIONS", dyingWorkers(1));
  const document = await openLexicon(planted.text);
  await document.status("ready");
  await document.diagnosticOn(planted.line);
  expect(messagesOf(document)).toEqual(["phonolint: A worker thread stopped. Another has taken over its task."]);
});

test("structural findings go on when no worker lives", async () => {
  vi.stubEnv("NODE_OPTIONS", dyingWorkers(Infinity));
  const document = await openLexicon(planted.text);
  expect((await document.status("failed")).message).toContain("so did its replacement");
  document.insert(0, 0, "ba\n");
  expect((await document.diagnosticOn(0)).code).toBe("missing-pronunciation");
  expect(messagesOf(document)).toHaveLength(1);
});

test("a command whose workers all die says so and ends", async () => {
  const env = { NODE_OPTIONS: dyingWorkers(Infinity) };
  const { status, stderr } = await runCli(["check", tempFile(planted.text)], { env });
  expect(status).toBe(2);
  expect(stderr).toContain("a worker thread stopped, and so did its replacement");
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("the server ends when its editor's process is gone, though its input stays open", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  onTestFinished(() => void editor.kill());
  const { client } = await openLexicon("", { processId: editor.pid });
  editor.kill();
  expect(await client.exited).toEqual([1, null]);
});

test("a file that is renamed, and then changed by git, while it is learned gets the findings of its last text", async () => {
  const workers = heldWorkers();
  vi.stubEnv("NODE_OPTIONS", workers.nodeOptions);
  const old = await openLexicon(planted.clean, { uri: "untitled:old" });
  const { client } = old;
  await old.status("learning");
  await client.connection.sendNotification("textDocument/didClose", { textDocument: { uri: old.uri } });
  const renamed = client.open(planted.clean, { uri: "untitled:new" });
  await renamed.status("learning");
  renamed.edit([{ range: Range.create(0, 0, planted.size, 0), newText: `ba\n${planted.text}` }]);
  await renamed.diagnosticOn(0);
  workers.release();
  await renamed.status("ready");
  await renamed.diagnosticOn(planted.line + 1);
  expect(old.statuses.map(({ state }) => state)).not.toContain("ready");
  const published = client.received<{ uri: string }>("textDocument/publishDiagnostics");
  expect(published.findLast(({ uri }) => uri === old.uri)).toEqual({ uri: old.uri, diagnostics: [] });
  expect(messagesOf(renamed)).toEqual([]);
});

test("a cancelled command is answered as such and changes nothing", async () => {
  const workers = heldWorkers();
  vi.stubEnv("NODE_OPTIONS", workers.nodeOptions);
  const text = `ba\n${planted.text}`;
  const document = await openLexicon(text);
  for (const command of ["phonolint.report", "phonolint.fillBareWords"]) {
    const source = new CancellationTokenSource();
    const params = { command, arguments: [{ uri: document.uri }] };
    const answer = document.client.connection.sendRequest("workspace/executeCommand", params, source.token);
    source.cancel();
    await expect(answer).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  }
  workers.release();
  await document.status("ready");
  expect(await document.hover(planted.line)).toBeDefined();
  expect(document.text).toBe(text);
});
