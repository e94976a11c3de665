import { expect, test } from "vitest";
import { runCli, tsvRows } from "../../support/cli";
import { tempFile } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

test("prints a line for each of the lexicon's own entries, and says what it could not align", async () => {
  const path = tempFile(`boxe\tb o k s\n<unk>\tspn\nb\t${"a b ".repeat(200)}a\n`);
  const { status, stdout, stderr } = await runCli(["align", path, "--learn-from", tempFile(toyLexicon(300))]);
  expect(status).toBe(0);
  expect(tsvRows(stdout)).toEqual([
    ["boxe", "b|o|x|e", "b|o|k s|∅"],
    ["b", "", ""],
  ]);
  expect(stderr).toContain("Left out 1 entry");
  expect(stderr).toContain("starting with b on line 3");
});

test("an empty lexicon has nothing to align, and an unknown aligner is refused", async () => {
  expect(await runCli(["align", tempFile("")])).toMatchObject({ status: 0, stdout: "" });
  const { status, stderr } = await runCli(["align", tempFile(toyLexicon(20)), "--aligner", "other"]);
  expect(status).toBe(2);
  expect(stderr).toContain("choices are em");
});
