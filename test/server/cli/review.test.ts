import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkAsJson, CLI, runCli, tsvRows } from "../../support/cli";
import { planted } from "../../support/planted";
import { tempFolder } from "../../support/temp";

/** Runs `review` in a pseudo-terminal, by way of util-linux's `script`. */
async function review(text, ...args) {
  const cwd = tempFolder({ "a.tsv": text });
  const command = [process.execPath, CLI, "review", "a.tsv", ...args].map((arg) => `'${arg}'`).join(" ");
  const env = { PATH: process.env.PATH, TERM: "dumb", PHONOLINT_CACHE: "off" };
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], { cwd, env });
  const closed = once(child, "close");
  onTestFinished(() => void child.kill());
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (chunk) => (screen += chunk));
  const shows = (expected) => vi.waitFor(() => expect(screen).toMatch(expected), { timeout: 50_000 });
  await shows("[q]uit");
  return {
    closed,
    screen,
    read: (name = "a.tsv") => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : undefined),
    async press(keys, expected) {
      screen = "";
      child.stdin.write(keys);
      await shows(expected);
    },
  };
}

describe.runIf(process.platform === "linux")("review in a terminal", () => {
  const twice = (text, line) => text.replace(`\n${line}`, `\n${line}${line}`);
  const ONE = twice(planted.clean, planted.clean.split(/(?<=\n)/)[planted.line + 100]);
  const TWO = twice(ONE, `${planted.word}\t${planted.right}\n`);

  test("shows a finding with its fix, and one key applies it", async () => {
    const { screen, press, read, closed } = await review(planted.text);
    expect(screen).toContain(`a.tsv:${planted.line + 1}`);
    expect(screen).toContain(`${planted.word}  ${planted.wrong}`);
    await press("f", "1 fixed, 0 right and 0 skipped; 0 left.");
    expect(await closed).toEqual([0, null]);
    expect(read()).toBe(planted.clean);
  });

  test("saves each decision at once, and takes it back", async () => {
    const { press, read } = await review(TWO, "--no-learn");
    await press("f", "2 of 2");
    expect(read()).toBe(ONE);
    await press("u", "1 of 2");
    expect(read()).toBe(TWO);
    await press("r", "2 of 2");
    expect(tsvRows(read("a.tsv.reviewed")).at(-1)).toEqual([planted.word, planted.right, "duplicate-entry"]);
    await press("u", "1 of 2");
    expect(read("a.tsv.reviewed")).not.toContain(planted.word);
    await press("s", "2 of 2");
    await press("q", "0 fixed, 0 right and 1 skipped; 1 left.");
  });

  test("takes a typed pronunciation only in the lexicon's phones", async () => {
    const { press, read } = await review(planted.text);
    await press("tb QQ\r", "QQ is not a phone of this lexicon");
    expect(read()).toBe(planted.text);
    await press("tb i\x7fa\r", "1 fixed");
    expect(read()).toBe(planted.text.replace(`\t${planted.wrong}\n`, "\tb a\n"));
  });
});

test("without a terminal, review points to the sheet", async () => {
  const { status, stderr } = await runCli(["review", "a.tsv"], { cwd: tempFolder({ "a.tsv": planted.text }) });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--export")]);
});

test("a corpus puts the errors in its commonest words first", async () => {
  const text = planted.text.replace(/^((?:.*\n){300}.*)\n/, "$1 f\n");
  const words = [planted.word, tsvRows(text)[300][0]];
  for (const [common, rare] of [words, words.toReversed()]) {
    const cwd = tempFolder({ "a.tsv": text, "talk.txt": `${rare} ${`${common} `.repeat(50)}\n` });
    const { findings } = await checkAsJson(["a.tsv", "--corpus", "talk.txt"], { cwd });
    expect(findings.map(({ word }) => word)).toEqual([common, rare]);
  }
});
