import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

/** Sets the window's title, hides the text, clears the screen, and turns the line round. */
const CONTROLS = "\x1b]0;t\x07\x1b[8m\x9b2J\u202e\u2066";
const ESCAPED = String.raw`\u001b]0;t\u0007\u001b[8m\u009b2J\u202e\u2066`;
const WORD = `ba${CONTROLS}ta`;
const NAME = `a${CONTROLS}.tsv`;
const FILES = {
  [NAME]: `${toyLexicon(60)}${WORD}\tb a t a\nb\u202eu\tb u\nb\u202ei\tb i\n`,
  "words.txt": `${WORD}\nbu\u202eta\n`,
};
const OURS = ["\r\x1b[K", ...[0, 2, 31, 33, 36].map((code) => `\x1b[${code}m`), "\r\n", "\t"];

/** Each is given the name of a file, or a word or an option, that has the controls. */
const RUNS: Record<string, string[][]> = {
  check: ["text", "json", "sarif", "github"].map((format) => [NAME, "--format", format]),
  predict: [["--lexicon", NAME, WORD]],
  explain: [["--lexicon", NAME, WORD]],
  evaluate: ["text", "json"].map((format) => [NAME, "--folds", "2", "--format", format]),
  train: [[NAME, "--output", `${NAME}.model`]],
  rules: [[NAME]],
  align: [[NAME]],
  spell: [["--lexicon", NAME, "--nbest", "5", "b u"]],
  suggest: [["--lexicon", NAME, "words.txt"]],
  mine: [[NAME]],
  convert: [[NAME, "--to", "tsv"]],
  report: [[NAME]],
  add: [["--lexicon", NAME, WORD]],
  missing: [["--lexicon", NAME, NAME]],
  find: [[NAME, "--phones", "b"]],
  rewrite: [[NAME, "--rule", "b -> p"]],
  diff: [[NAME, `x${NAME}`]],
  merge: [[NAME, NAME]],
  review: [[NAME, "--import", `${NAME}.csv`]],
  say: [["--lexicon", NAME, `x${WORD}`]],
  lsp: [[`--${WORD}`]],
  help: [],
};

/** What a pseudo-terminal is sent, by way of util-linux's `script`. */
function onTerminal(args: string[], cwd = tempFolder(FILES), cache = "off"): string {
  const command = [process.execPath, CLI, ...args].map((arg) => `'${arg.replaceAll("'", "'\\''")}'`).join(" ");
  const env = { PATH: process.env.PATH, TERM: "xterm-256color", PHONOLINT_CACHE: cache };
  return spawnSync("script", ["--quiet", "--command", command, "/dev/null"], { cwd, env, encoding: "utf8" }).stdout;
}

function controlsIn(shown: string): string[] {
  return OURS.reduce((rest, ours) => rest.replaceAll(ours, ""), shown).match(/[\p{Cc}\p{Bidi_Control}]/gu) ?? [];
}

const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

describe.skipIf(!hasScript)("on a terminal", () => {
  const runs = Object.entries(RUNS).flatMap(([command, runs]) => runs.map((args) => [command, args] as const));

  test.each([...runs, [WORD, []] as const])("%j %j escapes control and direction characters", (command, args) => {
    const shown = onTerminal([command, ...args]);
    expect(shown).toContain("\\u202e");
    expect(controlsIn(shown)).toEqual([]);
  });

  test("every command is tried", async () => {
    const [, commands] = (await runCli(["--help"])).stdout.split("Commands:");
    expect(commands.match(/(?<=^ {2})\w+/gm)?.sort()).toEqual(Object.keys(RUNS).sort());
  });

  test("findings have their colours, also from the cache, and a pipe has none", async () => {
    const [cwd, cache] = [tempFolder(FILES), tempFolder()];
    const shown = onTerminal(["check", NAME], cwd, cache);
    expect(shown).toContain("  \x1b[33mwarning\x1b[0m  ");
    expect(onTerminal(["check", NAME], cwd, cache)).toContain("  \x1b[33mwarning\x1b[0m  ");
    const { stdout } = await runCli(["check", NAME], { cwd, env: { PHONOLINT_CACHE: cache } });
    expect(stdout).toContain(`a${ESCAPED}.tsv:61:3  warning  `);
  });

  test("the progress bar is drawn over itself", () => {
    expect(onTerminal(["align", NAME])).toContain("\r\x1b[K░");
  });

  test("JSON keeps its meaning", () => {
    const [json] = /^\{.*^\}/ms.exec(onTerminal(["check", NAME, "--format", "json"]))!;
    expect(JSON.parse(json).files[0].path).toBe(NAME);
  });
});

test.each(["predict", "align", "mine", "convert"])("a pipe gets the words of %s as they are", async (command) => {
  const { stdout, stderr } = await runCli([command, ...RUNS[command][0]], { cwd: tempFolder(FILES) });
  expect(stdout).toContain(`${WORD}\t`);
  expect(controlsIn(stderr.replaceAll("\n", ""))).toEqual([]);
});
