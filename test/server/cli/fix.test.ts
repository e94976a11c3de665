import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { planted } from "../../support/planted";
import { tempFile } from "../../support/temp";

test.each([
  ["utf-8", "\uFEFF", "\r\n"],
  ["utf-16be", "\uFEFF", "\n"],
  ["latin1", "", "\r"],
])("--fix keeps %s and the line ends, and leaves what takes judgement", async (encoding, mark, end) => {
  const bytes = (lines: string[]) => iconv.encode(mark + lines.join(end) + end, encoding, { addBOM: false });
  const [cafe, cat, dog] = ["café\tK AE0 F EY1", "cat\tK AE1 T", "dog"];
  const path = tempFile(bytes([cafe, cat, cat, cat, dog]));
  const { stdout, stderr, status } = await runCli(["check", "--fix", "--no-learn", path]);
  expect(readFileSync(path)).toEqual(bytes([cafe, cat, dog]));
  expect(stderr).toContain("Applied 2 fixes: 2 duplicate-entry");
  expect(stdout).toMatch(/:3:1 .*missing-pronunciation/);
  expect(status).toBe(1);
});

test("--fix never applies a learned fix", async () => {
  const path = tempFile(planted.text);
  const { stdout } = await runCli(["check", "--fix", "--top", "1", path]);
  expect(stdout).toContain(`:${planted.line + 1}:`);
  expect(readFileSync(path, "utf8")).toBe(planted.text);
});
