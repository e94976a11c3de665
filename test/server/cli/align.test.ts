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

test("letters that an aligner joins share a cell", async () => {
  const { stdout } = await runCli(["align", tempFile(`talle\tt a l\n${toyLexicon(300)}`), "--aligner", "aggregate"]);
  expect(stdout.split("\n")[0]).toBe("talle\tt|a|ll|e\tt|a|l|∅");
});

test("the solver loads in a worker, and an aligner's refusal is a plain message", async () => {
  const path = tempFile("да\td a\nад\ta d\nа\ta\n");
  const [ip, aline] = await Promise.all(["ip", "aline"].map((name) => runCli(["align", path, "--aligner", name])));
  expect(ip.stdout).toBe("да\tд|а\td|a\nад\tа|д\ta|d\nа\tа\ta\n");
  expect(aline.status).toBe(2);
  expect(aline.stderr).toMatch(/^[^\n]*reads only the Latin alphabet[^\n]*\n$/);
});
