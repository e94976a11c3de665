import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { planted } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

test("explains a listed word, a new one and one in unseen letters", async () => {
  const { status, stdout } = await runCli([
    "explain",
    "--lexicon",
    tempFile(planted.text),
    planted.word,
    "boxa",
    "жук",
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain(planted.wrong);
  expect(stdout).toMatch(new RegExp(`${planted.right} \\(`));
  expect(stdout).toContain("b o k s a");
  expect(stdout).toContain("‘ж’");
});

test("says what five entries lack", async () => {
  const { status, stderr } = await runCli(["explain", "--lexicon", tempFile(toyLexicon(5)), "tumi"]);
  expect(status).toBe(0);
  expect(stderr).toContain("only 5 entries");
});
