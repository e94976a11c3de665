import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { tempFile } from "../../support/temp";
import { toyLexicon, toyWords } from "../../support/toy-language";

test("prints each letter's default before its refinements, with their words", async () => {
  const { stdout } = await runCli(["rules", tempFile(toyLexicon(300))]);
  const count = toyWords(300).filter((word) => word.includes("ci")).length;
  expect(stdout).toMatch(/^\d+ rules, learned from 300 entries/);
  expect(stdout).toMatch(/‘c’: 3 rules\n {2}-c- → \/k\/ .*by default/);
  expect(stdout).toMatch(new RegExp(`-c-i → /s/ +${count} words +‘c’ before ‘i’ is s: \\w*ci`));
});

test("--top gives the commonest rules", async () => {
  const { stdout } = await runCli(["rules", tempFile(toyLexicon(300)), "--top", "4", "--learner", "default-refine"]);
  const supports = Array.from(stdout.matchAll(/(\d+) words/g), ([, count]) => Number(count));
  expect(stdout.trimEnd().split("\n")).toHaveLength(4);
  expect(supports).toEqual(supports.toSorted((a, b) => b - a));
  expect(supports[3]).toBeGreaterThan(100);
});

test.each([
  [300, ["--learner", "joint-ngram"], "default-refine"],
  [5, [], "only 5 entries"],
])("refuses %i entries with %j", async (size, flags, reason) => {
  const { status, stderr } = await runCli(["rules", tempFile(toyLexicon(size)), ...flags]);
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
});
