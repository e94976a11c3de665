import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, tsvRows } from "../../support/cli";
import { tempFolder } from "../../support/temp";
import { toyLexicon, toyWords } from "../../support/toy-language";

test.each(["joint-ngram", "default-refine"])("a model of %s answers as its lexicons do", async (learner) => {
  const unspaced = toyLexicon(200).replace(/\t(.*)/g, (_, phones) => `\t/${phones.replaceAll(" ", "")}/`);
  const cwd = tempFolder({
    "a.txt": `${unspaced}Nice\t/nis/\nnice\t/nais/, /nes/\n`,
    "b.tsv": "nice\tn o\nbocé\tb o s e\n",
  });
  const learning = ["a.txt", "--learn-from", "b.tsv", "--learner", learner];
  expect((await runCli(["train", ...learning, "--output", "m"], { cwd })).status).toBe(0);
  // Enough new words for the workers to be used.
  const input = ["Nice", "NICE", "boce\u0301", "жук", ...toyWords(260, 2)].join("\n");
  const fromModel = await runCli(["predict", "--model", "m", "--nbest", "3"], { cwd, input });
  const fromLexicon = await runCli(["predict", "--lexicon", ...learning, "--nbest", "3"], { cwd, input });
  expect(
    tsvRows(fromModel.stdout)
      .slice(0, 6)
      .map(([, phones]) => phones),
  ).toEqual(["nis", "nis", "nais", "nes", "bose", ""]);
  expect(fromModel.stdout).toBe(fromLexicon.stdout);
});

test.each([
  ["./a.tsv", /being learned from/],
  ["absent/m", /no such folder/],
  [".", /not an ordinary file/],
])("refuses to write to %s, and harms nothing", async (output, message) => {
  const cwd = tempFolder({ "a.tsv": toyLexicon(20) });
  const { status, stderr } = await runCli(["train", "a.tsv", "--output", output], { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect([readdirSync(cwd), readFileSync(join(cwd, "a.tsv"), "utf8")]).toEqual([["a.tsv"], toyLexicon(20)]);
});

test.each([
  ["--learner lstm", /is of joint-ngram, not lstm/],
  ["--stress joint", /cannot be used with/],
])("a saved model cannot take %s", async (args, message) => {
  const model = "test/server/engine/fixtures/version-1.model";
  const { status, stderr } = await runCli(["predict", "--model", model, ...args.split(" "), "bat"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});
