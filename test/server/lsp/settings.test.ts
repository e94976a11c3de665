import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { tempFolder } from "../../support/temp";

const TEXT = "cat\tK AE1 T\ndog\n";

async function openBeside(files: Record<string, string>) {
  const folder = tempFolder(files);
  const document = await openLexicon(TEXT, { uri: pathToFileURL(join(folder, "a.txt")).href });
  const configure = (config: object) =>
    writeFileSync(join(folder, "phonolint.json"), JSON.stringify({ version: 1, ...config }));
  return { document, configure };
}

test("phonolint.json is obeyed as it appears and changes, and its faults are told", async () => {
  const { document, configure } = await openBeside({});
  expect((await document.diagnosticOn(1)).severity).toBe(1);
  configure({ rules: { "missing-pronunciation": "info" } });
  await document.diagnostics(([first]) => first?.severity === 3);
  configure({ threshold: "high" });
  const messages = () => document.client.received<{ message: string }>("window/showMessage");
  expect((await document.client.until(() => messages().at(0))).message).toMatch(/phonolint.json:1:14: "threshold"/);
});

test("learnFrom serves the fixes", async () => {
  const config = '{"version": 1, "learnFrom": ["main.txt"]}';
  const { document } = await openBeside({ "phonolint.json": config, "main.txt": "dog\tD AO1 G\n" });
  await document.diagnosticOn(1);
  expect((await document.actions(1))[0].title).toContain("D AO1 G");
});

test("a file is listed on request", async () => {
  const { client, uri } = (await openBeside({})).document;
  expect(await client.connection.sendRequest("phonolint/listedLanguage", { uri })).toBe(null);
  await client.connection.sendRequest("phonolint/listFile", { uri });
  expect(await client.connection.sendRequest("phonolint/listedLanguage", { uri })).toBe("lexicon");
});

test.each([[{}], [{ "phonolint.json": '{"version":1}' }]])(
  "two servers take turns to list files in %j",
  async (files) => {
    const folder = tempFolder(files);
    const documents = await Promise.all([openLexicon(TEXT), openLexicon(TEXT)]);
    const list = (server: number, name: string) =>
      documents[server].client.connection.sendRequest("phonolint/listFile", {
        uri: pathToFileURL(join(folder, name)).href,
      });
    const names = Array.from({ length: 40 }, (_, i) => `${i}.txt`);
    await Promise.all([...names.map((name, i) => list(i % 2, name)), list(0, "both.txt"), list(1, "both.txt")]);
    const { lexicons } = JSON.parse(readFileSync(join(folder, "phonolint.json"), "utf8"));
    expect(lexicons.flatMap(({ files }) => files).sort()).toEqual([...names, "both.txt"].sort());
    expect(readdirSync(folder)).toEqual(["phonolint.json"]);
  },
);
