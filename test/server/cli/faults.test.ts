import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

const LEXICON = toyLexicon(100);
const FIRST_LINE = LEXICON.slice(0, LEXICON.indexOf("\n") + 1);
const REPEATING = FIRST_LINE + LEXICON;
const CLEAR_LINE = "\r\x1b[K";

const argsOf = (command) => [...command.split(" "), "--no-cache", "--jobs=1"];

/** Runs the command after some code that sets up its fault, so that the fault comes at an exact point. */
function runAfter(code, command, cwd) {
  const script = `if (require("node:worker_threads").isMainThread) { ${code} }`;
  const preload = join(tempFolder({ "fault.cjs": script }), "fault.cjs");
  return runCli(argsOf(command), { cwd, env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` } });
}

/** No file can grow past 1 KB. */
function runOnFullDisk(command, cwd, redirection = "") {
  const script = `ulimit -f 1 && exec "$@" ${redirection}`;
  return spawnSync("sh", ["-c", script, "sh", process.execPath, CLI, ...argsOf(command)], { cwd, encoding: "utf8" });
}

test.each(["check link --fix --no-learn", "train a.tsv --output link", "report small.tsv --output link"])(
  "`%s` leaves a whole file after a full disk or a kill",
  async (command) => {
    const cwd = tempFolder({ "a.tsv": LEXICON, "small.tsv": toyLexicon(3), real: REPEATING });
    chmodSync(join(cwd, "real"), 0o640);
    symlinkSync("real", join(cwd, "link"));
    const names = readdirSync(cwd);
    const state = () => ({
      isOld: readFileSync(join(cwd, "real"), "utf8") === REPEATING,
      mode: statSync(join(cwd, "real")).mode & 0o777,
      link: readlinkSync(join(cwd, "link")),
      litter: readdirSync(cwd).length - names.length,
    });
    const before = state();

    const full = runOnFullDisk(command, cwd);
    expect(full).toMatchObject({ status: 2, stderr: expect.stringMatching(/link.*: The system allows no file of/) });
    expect(state()).toEqual(before);

    const kill = `require("node:fs").renameSync = () => process.kill(process.pid, "SIGKILL");`;
    expect(await runAfter(kill, command, cwd)).toMatchObject({ signal: "SIGKILL" });
    expect(state()).toEqual({ ...before, litter: 1 });

    expect(await runCli(argsOf(command), { cwd })).toMatchObject({ status: 0 });
    expect(state()).toEqual({ ...before, isOld: false });
  },
);

test("output that a full disk cuts short is a failure", () => {
  const { status, stderr } = runOnFullDisk("convert a.tsv --to kaldi", tempFolder({ "a.tsv": LEXICON }), "> out");
  expect([status, stderr]).toEqual([2, "phonolint: standard output: The system allows no file of this size.\n"]);
});

test.each(["check a.tsv", "train a.tsv --output model"])("Ctrl-C ends `%s`, and clears the bar", async (command) => {
  const cwd = tempFolder({ "a.tsv": toyLexicon(400) });
  const interruptAtBar = `
    const write = process.stderr.write.bind(process.stderr);
    process.stderr.isTTY = true;
    process.stderr.write = (text) => {
      write(text);
      if (text.includes("%")) process.kill(process.pid, "SIGINT");
    };`;
  const { signal, stdout, stderr } = await runAfter(interruptAtBar, command, cwd);
  expect([signal, stdout, readdirSync(cwd)]).toEqual(["SIGINT", "", ["a.tsv"]]);
  expect(stderr).toContain("░");
  expect(stderr.split(CLEAR_LINE).filter((part) => !part.includes("%"))).toEqual(["", ""]);
});

test.each([
  ["convert a.tsv --to kaldi", "stdout", 0],
  ["check a.tsv --no-learn --fail-on hint", "stdout", 1],
  ["check a.tsv --no-learn --fix", "stderr", 141],
])("`%s` ends quietly when its %s is closed", async (command, closed, status) => {
  const child = spawn(process.execPath, [CLI, ...argsOf(command)], { cwd: tempFolder({ "a.tsv": REPEATING }) });
  child[closed].destroy();
  const [said] = await Promise.all([text(closed === "stdout" ? child.stderr : child.stdout), once(child, "exit")]);
  expect([child.exitCode, said]).toEqual([status, ""]);
});

test("--fix names a merge conflict, and keeps an entry that is on both sides", async () => {
  const merged = `<<<<<<< HEAD\n${FIRST_LINE}=======\n${LEXICON}>>>>>>> topic\n`;
  const cwd = tempFolder({ "a.tsv": merged });
  const { status, stdout, stderr } = await runCli(argsOf("check a.tsv --fix --no-learn"), { cwd });
  expect([status, readFileSync(join(cwd, "a.tsv"), "utf8")]).toEqual([1, merged]);
  expect(stdout).toContain("merge-conflict marker");
  expect(stderr).toContain("Nothing is fixed");
});

test("a merge conflict in phonolint.json is named", async () => {
  const config = '{\n<<<<<<< HEAD\n"threshold": 0.1,\n=======\n"threshold": 0.2,\n>>>>>>> topic\n"version": 1\n}\n';
  const cwd = tempFolder({ "a.tsv": LEXICON, "phonolint.json": config });
  const { status, stderr } = await runCli(["check", "a.tsv"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("phonolint.json:2:1: This is a merge-conflict marker")]);
});

test("checking a plain lexicon loads no other bundle", async () => {
  const list = `process.on("exit", () => console.log(Object.keys(require.cache).join("\\n")));`;
  const { stdout } = await runAfter(list, "check a.tsv --no-learn", tempFolder({ "a.tsv": LEXICON }));
  expect(stdout.match(/[\w-]+\.js$/gm)).toEqual(["cli.js"]);
});
