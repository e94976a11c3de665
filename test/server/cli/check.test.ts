import { expect, test } from "vitest";
import { checkAsJson, runCli } from "../../support/cli";
import { asCmudict, planted, unlistedWords } from "../../support/planted";
import { tempFile, tempFolder } from "../../support/temp";
import { toyLexicon, toyPronunciation } from "../../support/toy-language";

test("prints a line a finding, and the total apart from them", async () => {
  const cwd = tempFolder({ "a.tsv": `${planted.text}xuxumi\n` });
  const { status, stdout, stderr } = await runCli(["check", "a.tsv"], { cwd });
  const [structural, models] = stdout.split("\n");
  expect(structural).toMatch(/^a\.tsv:1021:1 {2}error {2}.* {2}missing-pronunciation$/);
  expect(models).toMatch(/^a\.tsv:601:\d+ {2}warning {2}.* {2}[a-z-]+ [01]\.\d\d$/);
  expect(stderr).toMatch(/ entries/);
  expect(status).toBe(1);
});

test("describes a slip in JSON, with its correction", async () => {
  const file = await checkAsJson([tempFile(planted.text)]);
  expect(file).toMatchObject({ status: 0, format: "tsv", encoding: "utf-8", entries: planted.size });
  expect(file.findings[0]).toMatchObject({ line: planted.line + 1, word: planted.word, pronunciation: planted.wrong });
  expect(file.findings[0].suggestions[0]).toEqual({
    word: planted.word,
    pronunciation: planted.right,
    kind: "replace",
  });
});

test("--top gives so many entries, best first, whatever the number of workers", async () => {
  const path = tempFile(planted.text);
  const [one, three] = await Promise.all(
    ["1", "3"].map((jobs) => checkAsJson([path, "--top", "20", "--no-cache", "--jobs", jobs])),
  );
  const scores = one.findings.flatMap(({ score }) => score ?? []);
  expect(scores).toHaveLength(20);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(three.stdout).toBe(one.stdout);
});

test("--no-learn gives structural findings only", async () => {
  const { findings } = await checkAsJson([tempFile(`${planted.text}xuxumi\n`), "--no-learn"]);
  expect(findings).toMatchObject([{ rule: "missing-pronunciation", score: null }]);
});

test.each([
  ["warning", planted.text, 1],
  ["never", `${toyLexicon(20)}tumi\n`, 0],
  ["warning", toyLexicon(20), 0],
])("--fail-on %s decides the exit status (%#)", async (level, text, status) => {
  expect(await runCli(["check", tempFile(text), "--fail-on", level])).toMatchObject({ status });
});

test("reads Latin-1 with CRLF", async () => {
  const text = `${asCmudict(toyLexicon(20))}DÉJÀ  D EY1 ZH QQ\r\n`;
  const file = await checkAsJson([tempFile(Buffer.from(text, "latin1"), "a.dict")]);
  expect(file).toMatchObject({ format: "cmudict", encoding: "iso-8859-1", entries: 21 });
  expect(file.findings).toContainEqual(
    expect.objectContaining({ rule: "unknown-phone", word: "DÉJÀ", line: 21, column: 16 }),
  );
});

test("judges an add-on of thirty entries with the main lexicon behind it", async () => {
  const addOn = unlistedWords(30).map((word, i) => `${word}\t${toyPronunciation(word)}${i === 7 ? " p" : ""}\n`);
  const cwd = tempFolder({ "main.tsv": planted.text, "add-on.tsv": addOn.join("") });
  const alone = await checkAsJson(["add-on.tsv"], { cwd });
  expect(alone.findings).toEqual([]);
  expect(alone.stderr).toContain("--learn-from");
  const { findings } = await checkAsJson(["add-on.tsv", "--learn-from", "main.tsv"], { cwd });
  expect(findings[0].line).toBe(8);
  expect(findings.map(({ word }) => word)).not.toContain(planted.word);
});

test.each([
  ["", /no entries/],
  [toyLexicon(5), /only 5 entries/],
])("says what a tiny lexicon lacks (%#)", async (text, lack) => {
  const { status, stdout, stderr } = await runCli(["check", tempFile(text)]);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(lack);
});
