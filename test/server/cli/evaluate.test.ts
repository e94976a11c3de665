import { expect, test } from "vitest";
import { evaluateAsJson, runCli, tsvRows } from "../../support/cli";
import { tempFile, tempFolder } from "../../support/temp";
import { toyLexicon, withTwoOs } from "../../support/toy-language";

test("on a test file, it scores what predict prints", async () => {
  const lines = withTwoOs(200).split(/(?<=\n)/);
  const [tested, trained] = [true, false].map((isTest) => lines.filter((_, i) => (i % 4 === 0) === isTest).join(""));
  const [train, rows] = [tempFile(trained), tsvRows(tested)];
  const { results } = await evaluateAsJson([train, "--test", tempFile(tested)]);
  const { stdout } = await runCli(["predict", "--lexicon", train, ...rows.map(([word]) => word)]);
  const right = tsvRows(stdout).filter(([, phones], i) => phones === rows[i][1]).length;
  expect(right).toBeLessThan(rows.length);
  expect(results).toMatchObject([{ learner: "joint-ngram", words: rows.length, wordAccuracy: right / rows.length }]);
});

test("no test word is learned from: not a variant, nor in another case, nor from another lexicon", async () => {
  const cwd = tempFolder({ "a.tsv": `${toyLexicon(60)}ψ\tp s\nΨ\tf\n`, "b.tsv": "ψ\tp s\n" });
  const folded = await evaluateAsJson(["a.tsv", "--folds", "3", "--learn-from", "b.tsv"], { cwd });
  expect(folded.results).toMatchObject([{ words: 61, unpredicted: 1 }]);
  const tested = await evaluateAsJson(["a.tsv", "--test", "b.tsv"], { cwd });
  expect(tested.results).toMatchObject([{ trainingWords: 60, words: 1, unpredicted: 1 }]);
  expect(tested.stderr).toContain("Not learning from 1 word");
});

test("compares learners in one table, with a curve, whatever the number of workers", async () => {
  const args = [
    "evaluate",
    tempFile(toyLexicon(90)),
    ..."--folds 3 --curve --learner default-refine --learner joint-ngram".split(" "),
  ];
  const [one, two] = await Promise.all(["1", "2"].map((jobs) => runCli([...args, "--jobs", jobs])));
  expect(one.stdout).toMatch(/default-refine +joint-ngram\nWords right( +[\d.]+% ± [\d.]+){2}\n/);
  expect(one.stdout).toMatch(/learning from 30 .*\n.*learning from 60 .*\n$/);
  expect(two.stdout.replace(/.* s\n/g, "")).toBe(one.stdout.replace(/.* s\n/g, ""));
});

test.each([
  ["--test a.tsv", /0 entries are left/],
  ["--test empty.tsv", /empty\.tsv: .*no entries to test/],
  ["--folds 1", /from 2 to 100/],
  ["--folds 3 --test a.tsv", /cannot be used with/],
  ["--learner oracle", /no learner "oracle"/],
  ["--option combine", /NAME=VALUE/],
  ["--learner analogy --option combin=sum", /no option "combin" for analogy[^]*combine: /],
  ["--learner joint-ngram --learner analogy --option combine=both", /combine must be/],
])("refuses %s", async (args, message) => {
  const cwd = tempFolder({ "a.tsv": toyLexicon(30), "empty.tsv": "" });
  const { status, stdout, stderr } = await runCli(["evaluate", "a.tsv", ...args.split(" ")], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
