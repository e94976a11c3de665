import { expect, test } from "vitest";
import { checkAsJson, runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";

const project = (config: object) => ({
  cwd: tempFolder({
    "phonolint.json": JSON.stringify({ version: 1, ...config }),
    "a.txt": "cat\tK AE1 T\ncat\tK AE1 T\ndog\n",
    "main.txt": "bird\tB ER1 D\n",
  }),
});

test("check takes its files, their encoding and the levels from phonolint.json", async () => {
  const rules = { "missing-pronunciation": "off", "duplicate-entry": "hint" };
  const result = await checkAsJson([], project({ rules, lexicons: [{ files: ["a.*"], encoding: "latin1" }] }));
  expect(result).toMatchObject({ path: "a.txt", encoding: "latin1", status: 0 });
  expect(result.findings).toMatchObject([{ rule: "duplicate-entry", severity: "hint" }]);
});

test("a flag overrides it", async () => {
  const result = await checkAsJson(["a.txt", "--encoding", "utf-8"], project({ encoding: "latin1" }));
  expect(result.encoding).toBe("utf-8");
});

test("learnFrom adds words to look up", async () => {
  const { stdout } = await runCli(["predict", "--lexicon", "a.txt", "bird"], project({ learnFrom: ["main.txt"] }));
  expect(stdout).toBe("bird\tB ER1 D\t1\n");
});

test("a faulty phonolint.json stops the command", async () => {
  const { status, stderr } = await runCli(["check", "a.txt"], project({ format: "word" }));
  expect(status).toBe(2);
  expect(stderr).toMatch(/phonolint.json:1:14: "format" must be/);
});
