import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { LspClient } from "../../support/lsp-client";
import { tempFolder } from "../../support/temp";

const TEXT = "CAT  K AE1 T\nSOFA  S OW1 F QQ\nSIT  S IH1 T\nFIT  F IH1 T\n";
const HEADER = "# phonolint reviewed, version 1\n";
const [CAT, SOFA] = ["CAT\tK AE1 T\tlearned\n", "SOFA\tS OW1 F QQ\tunknown-phone\n"];
const PATIENT = { timeout: 20_000 };

async function workspaceOf(files) {
  const folder = tempFolder(files);
  const client = await LspClient.start({ settings: { learn: false } });
  onTestFinished(() => client.stop());
  const path = (name) => join(folder, name);
  const uri = (name) => pathToFileURL(path(name)).href;
  return {
    client,
    open: (name) => client.open(TEXT, { uri: uri(name), languageId: "cmudict" }),
    read: (name) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : undefined),
    message: () => client.until(() => client.received("window/showMessage").at(0)?.message),
    rename(...pairs) {
      for (const [from, to] of pairs) {
        mkdirSync(dirname(path(to)), { recursive: true });
        renameSync(path(from), path(to));
      }
      const files = pairs.map(([from, to]) => ({ oldUri: uri(from), newUri: uri(to) }));
      return client.connection.sendNotification("workspace/didRenameFiles", { files });
    },
  };
}

test("a verdict follows its lexicon, and can be undone there", async () => {
  const config = '{ "version": 1, "phoneSet": "arpabet" }';
  const { client, open, read, rename } = await workspaceOf({ "a.dict": TEXT, "phonolint.json": config });
  const before = open("a.dict");
  await before.diagnosticOn(1);
  await before.run((await before.actions(1)).find(({ title }) => title.endsWith("dismiss unknown-phone")));
  await rename(["a.dict", "sub/b.dict"]);
  const after = open("sub/b.dict");
  await after.diagnostics((all) => all.length === 0);
  await expect.poll(() => read("a.dict.reviewed"), PATIENT).toBeUndefined();
  expect(read("sub/b.dict.reviewed")).toBe(HEADER + SOFA);
  await after.run({ title: "", command: "phonolint.withdrawLastVerdict", arguments: [{ uri: after.uri }] });
  expect(read("sub/b.dict.reviewed")).toBe(HEADER);
  expect(client.received("window/showMessage")).toEqual([]);
});

test("quick renames, and verdicts that were moved along, end beside the lexicon byte for byte", async () => {
  const { read, rename } = await workspaceOf({ a: TEXT, "a.reviewed": "unreadable\r\n" });
  await rename(["a", "sub/a"], ["a.reviewed", "sub/a.reviewed"]);
  await Promise.all([rename(["sub/a", "b"]), rename(["b", "c"])]);
  await expect.poll(() => read("c.reviewed"), PATIENT).toBe("unreadable\r\n");
  await expect.poll(() => ["a", "sub/a", "b"].flatMap((name) => read(`${name}.reviewed`) ?? []), PATIENT).toEqual([]);
});

test.each([
  [`${HEADER}# Mine\n${CAT}`, `${HEADER}# Mine\n${CAT}${SOFA}`, "was there already"],
  ["unreadable\n", "unreadable\n", "left as it is"],
])("verdicts at the new name lose nothing: %j", async (there, expected, told) => {
  const { read, rename, message } = await workspaceOf({ a: TEXT, "a.reviewed": HEADER + SOFA, "b.reviewed": there });
  await rename(["a", "b"]);
  expect(await message()).toContain(told);
  expect([read("a.reviewed"), read("b.reviewed")]).toEqual([HEADER + SOFA, expected]);
});

test("phonolint.json follows a folder, as does one inside it", async () => {
  const outer = (name) => `{"version":1,"lexicons":[{"files":["${name}/*.tsv","english.tsv"]}]}`;
  const inner = (base) => `{"version":1,"learnFrom":["${base}","own.tsv"]}`;
  const { read, rename } = await workspaceOf({ "phonolint.json": outer("en"), "en/phonolint.json": inner("../b") });
  await rename(["en", "all/en"]);
  await expect.poll(() => read("all/en/phonolint.json"), PATIENT).toBe(inner("../../b"));
  await expect.poll(() => read("phonolint.json"), PATIENT).toBe(outer("all/en"));
});

test("a wildcard stays, and the user learns that the file has left it", async () => {
  const config = '{"version":1,"lexicons":[{"files":["*.csv"]}]}';
  const { read, rename, message } = await workspaceOf({ "phonolint.json": config, "a.csv": "" });
  await rename(["a.csv", "old/a.csv"]);
  expect(await message()).toContain("under its old path");
  expect(read("phonolint.json")).toBe(config);
});
