import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Config, settingsOf } from "../../../../server/engine/config/config";
import { listFile } from "../../../../server/engine/config/list-file";
import { parseConfig } from "../../../../server/engine/config/parse";
import { tempFolder } from "../../../support/temp";

const VERSION_1 = readFileSync(new URL("version-1.json", import.meta.url));

test("a version-1 file is found upward, and the later match wins", () => {
  const folder = tempFolder({ "phonolint.json": VERSION_1 });
  expect(settingsOf(join(folder, "words/names.txt"))).toEqual({
    format: "tsv",
    encoding: "latin1",
    phoneSet: "x-sampa",
    threshold: 0.2,
    rules: { "duplicate-entry": "error", syntax: "off" },
    learnFrom: [join(folder, "words/main.txt")],
  });
  expect(settingsOf(join(folder, "other.txt"))).toEqual({
    threshold: 0.4,
    rules: { "duplicate-entry": "error", syntax: "warning" },
  });
});

test("finds the listed files, but not those under another phonolint.json", () => {
  const files = { "a.txt": "", "words/x/b.txt": "", "words/y/c.txt": "", "words/y/phonolint.json": '{"version":1}' };
  const folder = tempFolder({ "phonolint.json": VERSION_1, ...files });
  expect(Config.above(folder)?.listedFiles()).toEqual([join(folder, "words/x/b.txt")]);
});

test.each([
  ["", /^p:1:1: This is not valid JSON/],
  ['{"version": 1\n"threshold": 1}', /^p:2:1: This is not valid JSON: comma expected/],
  ["null", /The file must be an object/],
  ["{}", /"version" is missing/],
  ['{"version": 2, "new": 1}', /"version" must be 1.*newer phonolint/],
  ['{"version": 1,\n "treshold": 1}', /^p:2:2: "treshold" is unknown.*threshold/],
  ['{"version": 1, "threshold": 50}', /"threshold" must be a number from 0 to 1/],
  ['{"version": 1, "encoding": "klingon"}', /"encoding" must be an encoding/],
  ['{"version": 1, "rules": {"syntax": false}}', /"syntax" must be error, .* or off/],
  ['{"version": 1, "lexicons": [\n"a.tsv"]}', /^p:2:1: Each of "lexicons" must be an object/],
  ['{"version": 1, "lexicons": [\n{}]}', /^p:2:1: "files" is missing/],
])("%j is refused with its place and cause", (text, message) => {
  expect(() => parseConfig("p", text)).toThrow(message);
});

test.each(["a.tsv", "sub/[draft] (1) {a,b}.tsv", "!a.tsv", "#a.tsv"])(
  "listing %s lists it alone, and once",
  async (name) => {
    const folder = tempFolder({ [name]: "", "b.tsv": "" });
    await listFile(join(folder, name), folder);
    await listFile(join(folder, name), folder);
    const config = Config.above(folder)!;
    expect(config.listedFiles()).toEqual([join(folder, name)]);
    expect(config.content.lexicons).toHaveLength(1);
  },
);

test("listing keeps the comments", async () => {
  const folder = tempFolder({ "phonolint.json": '{\n\t// ours\n\t"version": 1\n}\n' });
  expect(readFileSync(await listFile(join(folder, "sub/a.tsv")), "utf8")).toMatch(/\t\/\/ ours[^]*"sub\/a.tsv"/);
});
