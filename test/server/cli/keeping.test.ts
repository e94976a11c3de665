import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkAsJson, CLI, runCli, tsvRows } from "../../support/cli";
import { asCmudict, planted, toArpabet, unlistedWords } from "../../support/planted";
import { tempFolder } from "../../support/temp";
import { toyLines, toyPronunciation } from "../../support/toy-language";

const TEXT = "CATS  K AE1 T Z\nCATS(1)  K AE1 T S\nCATS(2)  K AA1 T S\nDOGS  D AO1 G Z\nHOPS  HH AA1 P Z\n";
const RULE = "Z -> S / [voiceless] _ #";

function folderWith(files) {
  const cwd = tempFolder(files);
  return { cwd, run: (...args) => runCli(args, { cwd }), read: (name) => readFileSync(join(cwd, name), "utf8") };
}

test("find prints the matches, and points into a faulty pattern", async () => {
  const { run } = folderWith({ "a.dict": TEXT });
  expect((await run("find", "a.dict", "--phones", "[voiceless] Z #")).stdout).toBe(
    "1\tCATS\tK AE1 T Z\n5\tHOPS\tHH AA1 P Z\n",
  );
  expect((await run("find", "a.dict", "--phones", "AO", "--word", "^c")).status).toBe(1);
  expect(await run("find", "a.dict", "--phones", "K [vowl]")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("vowl"),
  });
});

test("rewrite writes only when told, merges what becomes alike, and renumbers", async () => {
  const { run, read } = folderWith({ "a.dict": TEXT });
  expect((await run("rewrite", "a.dict", "--rule", RULE)).stderr).toContain("would change 2 entries");
  expect(read("a.dict")).toBe(TEXT);
  await run("rewrite", "a.dict", "--rule", RULE, "--write");
  expect(read("a.dict")).toBe("CATS  K AE1 T S\nCATS(1)  K AA1 T S\nDOGS  D AO1 G Z\nHOPS  HH AA1 P S\n");
});

test("a house rule is a finding, with the rewrite as its fix", async () => {
  const config = JSON.stringify({ version: 1, houseRules: [{ rule: RULE, word: "^h" }] });
  const { findings } = await checkAsJson(["a.dict"], folderWith({ "a.dict": TEXT, "phonolint.json": config }));
  expect(findings).toMatchObject([{ rule: "house-rule", line: 5, suggestions: [{ pronunciation: "HH AA1 P S" }] }]);
});

test("diff compares by word, whatever the format and the order", async () => {
  const same = "HOPS\tHH AA1 P Z\nDOGS\tD AO1 G Z\nCATS\tK AA1 T S\nCATS\tK AE1 T S\nCATS\tK AE1 T Z\n";
  const { run } = folderWith({ "a.dict": TEXT, "b.tsv": same, "c.tsv": `${same.replace("P Z", "P S")}ZOO\tZ UW1\n` });
  expect((await run("diff", "a.dict", "b.tsv")).status).toBe(0);
  const { status, stdout } = await run("diff", "a.dict", "c.tsv", "--format", "json");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { added: [{ word: "ZOO" }], removed: [], changed: [{ word: "HOPS", from: ["HH AA1 P Z"], to: ["HH AA1 P S"] }] },
  ]);
});

test("merge brings in new words in the file's own form and phones", async () => {
  const fresh = unlistedWords(20);
  const { run } = folderWith({ "a.dict": asCmudict(planted.clean), "b.tsv": planted.clean + toyLines(fresh) });
  const lines = (await run("merge", "a.dict", "b.tsv")).stdout.trimEnd().split("\r\n");
  expect(lines).toHaveLength(planted.size + fresh.length);
  expect(lines).toEqual(
    expect.arrayContaining(fresh.map((word) => `${word.toUpperCase()}  ${toArpabet(toyPronunciation(word))}`)),
  );
});

describe("as git's merge driver", () => {
  function merged(ours, theirs) {
    const { cwd, read } = folderWith({ "a.dict": TEXT, ".gitattributes": "*.dict merge=phonolint\n" });
    const git = (...args) => execFileSync("git", args, { cwd, stdio: "pipe" });
    const commit = (text) => {
      writeFileSync(join(cwd, "a.dict"), text);
      git("add", ".");
      git("commit", "-m", "change");
    };
    git("init", "-b", "main");
    git("config", "user.name", "test");
    git("config", "user.email", "test@example.invalid");
    git("config", "merge.phonolint.driver", `"${process.execPath}" "${CLI}" merge %A %B --ancestor %O`);
    commit(TEXT);
    git("checkout", "-b", "theirs");
    commit(theirs);
    git("checkout", "main");
    commit(ours);
    return { status: spawnSync("git", ["merge", "--no-edit", "theirs"], { cwd }).status, text: read("a.dict") };
  }

  test("neighbouring edits and additions at one place merge cleanly", () => {
    const [ours, theirs] = [`${TEXT.replace("AO1", "AA1")}ZOO  Z UW1\n`, `${TEXT.replace("P Z", "P S")}TOO  T UW1\n`];
    expect(merged(ours, theirs)).toEqual({
      status: 0,
      text: `${TEXT.replace("AO1", "AA1").replace("P Z", "P S")}TOO  T UW1\nZOO  Z UW1\n`,
    });
  });

  test("a disagreement on one word is a conflict", () => {
    const { status, text } = merged(TEXT.replace("AO1", "AA1"), TEXT.replace("AO1", "AH1"));
    expect(status).toBe(1);
    expect(text).toMatch(/<{7}.*\nDOGS {2}D AA1 G Z\n[^]*={7}\nDOGS {2}D AH1 G Z\n>{7}.*\nHOPS/);
  });
});

test("a baseline leaves out known findings, wherever their lines have moved", async () => {
  const { cwd, run } = folderWith({ "a.dict": `${TEXT}ZOO  Z UW1 QQ\n` });
  writeFileSync(join(cwd, "old.json"), (await run("check", "a.dict", "--format", "json")).stdout);
  writeFileSync(join(cwd, "a.dict"), `ANT  AE1 N TT\n${TEXT}ZOO  Z UW1 QQ\n`);
  const { findings } = await checkAsJson(["a.dict", "--baseline", "old.json"], { cwd });
  expect(findings.map(({ word }) => word)).toEqual(["ANT"]);
});

test.each([
  ["fix", planted.clean],
  ["b a", planted.text.replace(planted.wrong, "b a")],
  ["right", planted.text],
])("a sheet with the decision %j settles its finding", async (decision, expected) => {
  const { cwd, run, read } = folderWith({ "a.tsv": planted.text });
  await run("review", "a.tsv", "--export", "sheet.csv");
  const [header, row] = read("sheet.csv").split(/\r?\n/);
  expect(header).toMatch(/^\uFEFF.*decision/);
  const sheet = `word;pronunciation;suggestion;decision\n${planted.word};${planted.wrong};${planted.right};${decision}\n`;
  expect(row).toContain(planted.right);
  writeFileSync(join(cwd, "sheet.csv"), sheet);
  await run("review", "a.tsv", "--import", "sheet.csv");
  expect(read("a.tsv")).toBe(expected);
  if (decision === "right")
    expect(tsvRows(read("a.tsv.reviewed")).at(-1)).toEqual([planted.word, planted.wrong, "learned"]);
});

test.skipIf(spawnSync("espeak-ng", ["--version"]).error)(
  "say speaks the phones and the stress, not the spelling",
  async () => {
    const { cwd, run } = folderWith({ "a.dict": `${TEXT}XYZ  B AH0 N AE1 N AH0\n` });
    const { stdout } = await run("say", "--lexicon", "a.dict", "XYZ", "--language", "en-US", "--output", "a.wav");
    const spoken = execFileSync("espeak-ng", ["-q", "--ipa", "-v", "en-us", tsvRows(stdout)[0][2]], {
      encoding: "utf8",
    });
    expect(spoken.trim()).toBe("bənˈænə");
    expect(readFileSync(join(cwd, "a.wav")).toString("latin1", 0, 4)).toBe("RIFF");
  },
);
