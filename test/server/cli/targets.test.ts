import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkAsJson, runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";

const TEXT = "cat K AE1 T\ndog D AO1 G\ntag T AE1 G\n";
const has = (program) => !spawnSync(program, ["--version"], { input: "" }).error;

async function found(files, ...args) {
  const { findings } = await checkAsJson([Object.keys(files)[0], ...args], { cwd: tempFolder(files) });
  return findings.map(({ rule, word, message }) => `${rule} ${word}: ${message}`);
}

test("Kaldi's phone list is found by itself, and is the authority", async () => {
  const phones = { "nonsilence_phones.txt": "K\nAE0 AE1\nT\nD\nG\n", "silence_phones.txt": "SIL\n" };
  expect(await found({ "lexicon.txt": TEXT, ...phones })).toContainEqual(
    expect.stringMatching(/^unknown-phone dog: .*AO1/),
  );
});

test("a listed phone that no entry uses is noted", async () => {
  const files = { "a.dict": TEXT, "phones.txt": "K\nAE1\nT\nD\nAO1\nG\nZH\n" };
  expect(await found(files, "--phone-list", "phones.txt")).toEqual([expect.stringMatching(/^unused-phone .*ZH/)]);
});

test.each([
  ["kaldi", `<s> K\n${TEXT}`, "<s>"],
  ["sphinx", `${TEXT}tag T AO1 G\n`, "tag"],
])("what %s would refuse is reported", async (target, text, word) => {
  expect(await found({ "a.txt": text }, "--target", target)).toContainEqual(expect.stringContaining(`target ${word}:`));
});

test.skipIf(!has("festival"))("Festival compiles what is converted for it", async () => {
  const cwd = tempFolder({ "a.dict": TEXT });
  const { stdout } = await runCli(["convert", "a.dict", "--to", "festival", "--target", "festival"], { cwd });
  writeFileSync(join(cwd, "a.scm"), stdout);
  const script = `(begin (require 'radio_phones) (PhoneSet.select 'radio) (lex.create "a") (lex.set.phoneset 'radio)
    (lex.compile "a.scm" "a.out") (lex.set.compile.file "a.out") (print (lex.lookup "dog" nil)))`;
  const festival = spawnSync("festival", ["--batch", script], { cwd, encoding: "utf8" });
  expect(festival.stdout.trim().split("\n").at(-1)).toBe('("dog" nil (((d ao g) 1)))');
});

const MODEL = "/usr/share/pocketsphinx/model/en-us/en-us";

test.skipIf(!existsSync(MODEL))("PocketSphinx loads what is converted for it", async () => {
  const cwd = tempFolder({
    "a.dict": `${TEXT}tag(1) T AO1 G\n`,
    "a.jsgf": "#JSGF V1.0;\ngrammar g;\npublic <w> = cat | tag;\n",
    "a.raw": Buffer.alloc(3200),
  });
  const { stdout } = await runCli(["convert", "a.dict", "--to", "sphinx", "--target", "sphinx"], { cwd });
  writeFileSync(join(cwd, "b.dict"), stdout);
  const args = ["-hmm", MODEL, "-dict", "b.dict", "-jsgf", "a.jsgf", "-infile", "a.raw"];
  const { status, stderr } = spawnSync("pocketsphinx_continuous", args, { cwd, encoding: "utf8" });
  expect([status, stderr.match(/ERROR.*dict.*/g)]).toEqual([0, null]);
  expect(stderr).toContain(" 4 words read");
});

test.skipIf(!has("festival"))("Festival loads the manual's example", () => {
  const [, example] = /```scheme\n(.*?)```/s.exec(readFileSync("docs/formats.md", "utf8"))!;
  const script = `(begin (require 'radio_phones) (lex.create "a") (lex.set.phoneset 'radio) ${example}
    (print (lex.lookup "table" nil)))`;
  const { stdout } = spawnSync("festival", ["--batch", script], { encoding: "utf8" });
  expect(stdout.trim().split("\n").at(-1)).toBe('("table" n (((t ey) 1) ((b ax l) 0)))');
});
