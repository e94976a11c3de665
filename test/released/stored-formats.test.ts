/**
 * The fixtures are what version 1 wrote or read. They stand for users' files and scripts, so never make them again: add
 * new ones beside them. Everything here goes through the built command, and so holds however the source is arranged.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkAsJson, runCli, tsvRows } from "../support/cli";
import { tempFile, tempFolder } from "../support/temp";

const fixture = (name: string) => readFileSync(join("test/released/fixtures", name));
const jsonFixture = (name: string) => JSON.parse(fixture(name).toString());
const WORDS = fixture("models/words.dict");
const VERBS = fixture("verdicts/verbs.dict");

describe("a phonolint.json with every setting", () => {
  const project = () => ({
    cwd: tempFolder({
      "phonolint.json": fixture("settings/phonolint.json"),
      "base/words.dict": WORDS,
      "words/plain.txt": Buffer.from("café K AE0 F EY0\nmat M AE1 QQ\nnod N AA1 D\nnod N AA1 D\ntab\n", "latin1"),
      "words/sampa.txt": Buffer.from("\xE8aj\ttS a j\n\xE8aj\ttS a j\nles\tl § s\n", "latin1"),
      "verbs.dict": VERBS,
    }),
  });

  test("lists the files, with their formats, encodings, phone sets and rules", async () => {
    const { files } = JSON.parse((await runCli(["check", "--no-learn", "--format", "json"], project())).stdout);
    expect(files).toMatchObject([
      { path: "verbs.dict", format: "cmudict", encoding: "utf-8" },
      {
        format: "kaldi",
        encoding: "latin1",
        findings: [
          { rule: "unknown-phone", severity: "info", message: expect.stringContaining("ARPAbet") },
          { rule: "duplicate-entry", severity: "error" },
          { rule: "missing-pronunciation", severity: "hint" },
        ],
      },
      {
        format: "tsv",
        encoding: "windows-1250",
        findings: [
          { rule: "duplicate-entry", severity: "warning", word: "čaj" },
          { rule: "unknown-phone", severity: "info", message: expect.stringContaining("X-SAMPA") },
        ],
      },
    ]);
  });

  test("sets the threshold", async () => {
    const { cwd } = project();
    const models = async (...args) =>
      (await checkAsJson(["verbs.dict", ...args], { cwd })).findings.filter(({ score }) => score !== null);
    const findings = await models();
    expect(findings.map(({ word }) => word)).toContain("CLAMPS");
    expect(findings).toEqual(await models("--threshold", "0.5"));
  });

  test("names the lexicons to learn from, and the learners that explain", async () => {
    const run = async (command, word) =>
      (await runCli([command, "--lexicon", "words/plain.txt", word], project())).stdout;
    expect(await run("predict", "bandit")).toBe("bandit\tB AE1 N D IH0 T\t1\n");
    expect(await run("explain", "nod")).toContain("tbl predicts");
  });
});

test("a .reviewed file with every kind of verdict dismisses what it did, and stays as it is", async () => {
  const verdicts = fixture("verdicts/verbs.dict.reviewed");
  const cwd = tempFolder({ "verbs.dict": VERBS, "verbs.dict.reviewed": verdicts, "unreviewed.dict": VERBS });
  const keyOf = ({ rule, line, score }) => `${score === null ? rule : "learned"} on line ${line}`;
  const released: string[] = jsonFixture("check.json").files[0].findings.map(keyOf);
  const stillFound = async (name) =>
    (await checkAsJson([name], { cwd })).findings.map(keyOf).filter((key) => released.includes(key));
  expect(await stillFound("verbs.dict")).toEqual([]);
  expect(readFileSync(join(cwd, "verbs.dict.reviewed"))).toEqual(verdicts);

  const kinds = (await stillFound("unreviewed.dict")).map((key) => key.split(" ")[0]);
  expect(kinds).toEqual(
    expect.arrayContaining(["learned", "syntax", "unknown-phone", "invisible-character", "split-convention"]),
  );
});

const models: { model: string; train: string; words: string[]; answers: string[] }[] =
  jsonFixture("models/answers.json");

test.each(models)("the model of `train $train` gives the same answers", async ({ model, words, answers }) => {
  const path = tempFile(gunzipSync(fixture(`models/${model}`)), "saved.model");
  const { stdout, status } = await runCli(["predict", "--model", path, "--nbest", "2", ...words]);
  expect(status).toBe(0);
  expect(tsvRows(stdout).map(([word, phones, probability]) => [word, phones, Number(probability)])).toEqual(
    tsvRows(answers.join("\n")).map(([word, phones, probability]) => [word, phones, expect.closeTo(+probability, 3)]),
  );
});

/** Each path to a value, with the value's type, such as `.files[].path: string`. */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

test.each([
  ["check", ["verbs.dict"]],
  ["evaluate", ["words.dict", "--folds", "4", "--curve"]],
])("the JSON of %s has every field that it had, with its type", async (command, args) => {
  const cwd = tempFolder({ "verbs.dict": VERBS, "words.dict": WORDS });
  const output = JSON.parse((await runCli([command, ...args, "--format", "json"], { cwd })).stdout);
  const fields = new Set(fieldsOf(output));
  expect(output.version).toBe(1);
  expect(fieldsOf(jsonFixture(`${command}.json`)).filter((field) => !fields.has(field))).toEqual([]);
});
