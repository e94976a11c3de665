import { readdirSync, realpathSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { LspClient } from "../../support/lsp-client";
import { asCmudict, planted, unlistedWords } from "../../support/planted";
import { tempFolder } from "../../support/temp";

function project() {
  const cwd = realpathSync(tempFolder({ "a.dict": asCmudict(planted.text) }));
  const cache = tempFolder();
  const run = async (...args: string[]) => {
    const { status, stdout, stderr } = await runCli([...args, "--jobs", "1"], { cwd, env: { PHONOLINT_CACHE: cache } });
    return { status, stdout, stderr };
  };
  const files = () => readdirSync(cache).map((name) => join(cache, name));
  return { cwd, cache, run, files, inodes: () => files().map((path) => statSync(path).ino) };
}

test("a cached check and the editor say what a cold check says, until anything that it reads changes", async () => {
  const { cwd, cache, run, files, inodes } = project();
  const check = ["check", "a.dict", "--fail-on", "warning"];
  const json = ["check", "a.dict", "--format", "json", "--top", "20"];
  const uncached = await run(...json, "--no-cache");
  expect(files()).toEqual([]);

  const [cold, rival] = await Promise.all([run(...check), run(...check)]);
  expect(cold).toMatchObject({ status: 1, stdout: expect.stringContaining(planted.word.toUpperCase()) as string });
  expect(rival).toEqual(cold);
  const before = inodes();
  expect(await run(...check)).toEqual(cold);
  const editor = await LspClient.start({ cache });
  const document = editor.open(asCmudict(planted.text), { uri: pathToFileURL(join(cwd, "a.dict")).href });
  const { message } = await document.diagnosticOn(planted.line);
  await editor.stop();
  expect(message).toContain(cold.stdout.split("  ")[2]);
  expect(inodes()).toEqual(before);
  expect(await run(...json)).toEqual(uncached);

  writeFileSync(join(cwd, "phonolint.json"), '{ "version": 1, "threshold": 1 }');
  expect(await run(...check)).toMatchObject({ status: 0, stdout: "" });
  writeFileSync(join(cwd, "phonolint.json"), '{ "version": 1 }');
  writeFileSync(join(cwd, "a.dict.reviewed"), "<<<<<<< ours\n=======\n>>>>>>> theirs\n");
  expect((await run(...check)).stderr).toContain("merge conflict");
  writeFileSync(join(cwd, "a.dict"), asCmudict(planted.clean));
  expect(await run(...check)).toMatchObject({ status: 0, stdout: "" });

  for (const path of files()) truncateSync(path, statSync(path).size >> 1);
  expect(await run(...check)).toMatchObject({ status: 0, stdout: "" });
});

test("cached predictions are those of a saved model", async () => {
  const { run, files } = project();
  const words = ["--nbest", "3", ...unlistedWords(10)];
  await run("train", "a.dict", "--output", "a.model");
  const saved = await run("predict", "--model", "a.model", ...words);
  expect(saved.status).toBe(0);
  expect(await run("predict", "--lexicon", "a.dict", ...words)).toEqual(saved);
  expect(files()).toHaveLength(1);
  expect(await run("predict", "--lexicon", "a.dict", ...words)).toEqual(saved);
});
