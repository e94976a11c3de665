import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkAsJson, CLI, runCli } from "../../support/cli";
import { planted, unlistedWords } from "../../support/planted";
import { tempFolder } from "../../support/temp";
import { toyPronunciation } from "../../support/toy-language";

const OLD = "café\tk a f e\nchat\tʃ a\nrat\tʁ a\nvieux\n";
const NEW = `${OLD}neuf\n`;
const ENV = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

function repository(files, { commit = true } = {}) {
  const cwd = tempFolder(files);
  const git = (...args) => execFileSync("git", args, { cwd, env: ENV, stdio: "pipe" });
  git("init");
  git("config", "user.name", "test");
  git("config", "user.email", "test@example.invalid");
  git("add", ".");
  if (commit) git("commit", "-m", "Start");
  const write = (name, content, options?) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content, options);
  };
  const words = async (name, folder = ".") => {
    const { findings } = await checkAsJson(["--since", "HEAD", "--", name], { cwd: join(cwd, folder) });
    return findings.map(({ word }) => word);
  };
  return { cwd, git, write, words };
}

test("new entries are judged against the whole lexicon, and old slips are left alone, with --top too", async () => {
  const { cwd, write } = repository({ "a.tsv": planted.text });
  const [good, bad] = unlistedWords(2);
  write("a.tsv", `${good}\t${toyPronunciation(good)}\n${planted.text}${bad}\t${toyPronunciation(bad)} f\n`);
  const models = async (...args) =>
    (await checkAsJson(["a.tsv", ...args], { cwd })).findings.filter(({ score }) => score !== null);
  const [whole, since, top] = await Promise.all([
    models(),
    models("--since", "HEAD"),
    models("--since", "HEAD", "--top", "5"),
  ]);
  expect(whole.map(({ word }) => word)).toContain(planted.word);
  expect(since).toEqual(whole.filter(({ word }) => word === bad));
  expect(top.map(({ word }) => word)).toEqual([bad, good]);
});

test("each new entry is reported by itself, however many share a trait", async () => {
  const { cwd, write } = repository({ "a.tsv": OLD });
  write("a.tsv", OLD + "rat\tʁ a\n".repeat(30));
  const duplicates = async (...args) =>
    (await checkAsJson(["a.tsv", ...args], { cwd })).findings.filter(({ rule }) => rule === "duplicate-entry");
  expect(await duplicates()).toHaveLength(1);
  expect(await duplicates("--since", "HEAD")).toHaveLength(30);
});

test("a file is followed through a subfolder, a link, another encoding and a rename", async () => {
  const { cwd, write, words } = repository({ "sub/a.tsv": Buffer.from(`\uFEFF${OLD}`, "utf16le"), README: "Hello" });
  write("sub/a.tsv", NEW);
  symlinkSync("sub/a.tsv", join(cwd, "link.tsv"));
  expect(await Promise.all([words("a.tsv", "sub"), words("link.tsv")])).toEqual([["neuf"], ["neuf"]]);
  write("copy.tsv", NEW);
  expect(await words("copy.tsv")).toEqual(["vieux", "neuf"]);
  renameSync(join(cwd, "sub/a.tsv"), join(cwd, "b.tsv"));
  expect(await words("b.tsv")).toEqual(["neuf"]);
});

test("before the first commit, everything is new", async () => {
  expect(await repository({ "a.tsv": OLD }, { commit: false }).words("a.tsv")).toEqual(["vieux"]);
});

test("a name is only a name", async () => {
  const name = "--output=$(echo x) *:[é].tsv";
  const { cwd, write, words } = repository({ [name]: OLD });
  write(name, NEW);
  expect(await words(name)).toEqual(["neuf"]);
  for (const revision of ["--all", "$(echo HEAD)", "HEAD..HEAD", "HEAD^{tree}", ""]) {
    const { status, stderr } = await runCli(["check", `--since=${revision}`, "--", name], { cwd });
    expect([status, stderr]).toEqual([2, `phonolint: ${name}: Its repository has no revision "${revision}".\n`]);
  }
});

test("no repository and no git each get a message", async () => {
  const cwd = tempFolder({ "a.tsv": OLD });
  const run = (env) => runCli(["check", "--since", "HEAD", "a.tsv"], { cwd, env });
  const [outside, gitless] = await Promise.all([run({ GIT_CEILING_DIRECTORIES: dirname(cwd) }), run({ PATH: cwd })]);
  expect(outside).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a file in a git repository") });
  expect(gitless).toMatchObject({ status: 2, stderr: expect.stringContaining("needs git") });
});

/** Returns a way to commit. */
function installHook({ cwd, write }) {
  const [, hook] = /```sh\n(#!.*?)```/s.exec(readFileSync("docs/guard.md", "utf8"))!;
  write(".git/hooks/pre-commit", hook, { mode: 0o755 });
  write("node_modules/.bin/phonolint", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"`, { mode: 0o755 });
  return (...args) => spawnSync("git", ["commit", "-m", "More", ...args], { cwd, env: ENV, encoding: "utf8" });
}

test("the manual's hook judges what is staged", () => {
  const config = JSON.stringify({ version: 1, lexicons: [{ files: ["sub/*.tsv"] }] });
  const { cwd, git, write } = repository({ "sub/a.tsv": OLD, "phonolint.json": config });
  const commit = installHook({ cwd, write });
  write("sub/a.tsv", NEW);
  git("add", "sub");
  write("sub/a.tsv", `${OLD}ta\tt a\n`);
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^sub\/a.tsv:5:1 .*neuf/m) });
  expect(commit("-a")).toMatchObject({ status: 0, stderr: expect.stringContaining("0 findings in the 1 of 4") });
});

const BASE = { "base.tsv": "neuf\tn œ f\n" };

/** Each puts a lexicon where a copy of the index lacks it, and gives its path from the top of the repository. */
const UNSTAGED_BASES = {
  ignored({ write }) {
    write(".gitignore", "base");
    write("base/base.tsv", BASE["base.tsv"]);
    return "base/base.tsv";
  },
  "in a submodule"({ git }) {
    git("-c", "protocol.file.allow=always", "submodule", "add", repository(BASE).cwd, "base");
    return "base/base.tsv";
  },
  "beside the repository": () => `../${basename(tempFolder(BASE))}/base.tsv`,
  "behind a link that leaves the repository"({ cwd, git }) {
    mkdirSync(join(cwd, "links"));
    symlinkSync(`../../${basename(tempFolder(BASE))}`, join(cwd, "links/base"));
    git("add", "links");
    return "links/base/base.tsv";
  },
};

test.each(Object.entries(UNSTAGED_BASES))("the manual's hook learns from a lexicon that is %s", (_, place) => {
  const project = repository({ "sub/a.tsv": OLD });
  const { git, write } = project;
  const commit = installHook(project);
  const config = { version: 1, lexicons: [{ files: ["sub/*.tsv"], learnFrom: [place(project)] }] };
  write("phonolint.json", JSON.stringify(config));
  write("sub/a.tsv", NEW);
  git("add", "sub", "phonolint.json");
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^sub\/a.tsv:5:1 .*neuf/m) });
  write("sub/a.tsv", `${OLD}ta\tt a\n`);
  write("sub/untracked.tsv", NEW);
  expect(commit("-a")).toMatchObject({ status: 0, stderr: expect.stringContaining("0 findings in the 1 of 4") });
});

test("the manual's hook learns from the staged version of a tracked lexicon", () => {
  const config = JSON.stringify({ version: 1, lexicons: [{ files: ["a.tsv"], learnFrom: ["base.tsv"] }] });
  const project = repository({ "a.tsv": OLD, "phonolint.json": config, ...BASE });
  project.write("base.tsv", Buffer.alloc(100));
  expect(installHook(project)("--allow-empty").status).toBe(0);
});
