import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { tempFile } from "../../support/temp";

const CMUDICT = ";;; a comment\nREAD  R EH1 D\nREAD(1)  R IY1 D\nREED\n";

test("--to tsv prints a line a pronunciation, and says what it left out", async () => {
  const { stdout, stderr, status } = await runCli(["convert", tempFile(CMUDICT), "--to", "tsv"]);
  expect({ stdout, status }).toEqual({ stdout: "READ\tR EH1 D\nREAD\tR IY1 D\n", status: 0 });
  expect(stderr).toContain("from line 4");
});

test("--phones translates, and says what the target cannot hold", async () => {
  const path = tempFile("see\tˈ s iː\n");
  const { stdout, stderr } = await runCli(["convert", path, "--to", "tsv", "--phones", "arpabet"]);
  expect(stdout).toBe("see\tS IY1\n");
  expect(stderr).toContain("cannot hold [iː] (written as IY): 1 entry");
});

test.each([
  ["celex", "'rEd"],
  ["ipa-dict", "/ˈɹɛd/"],
])("%s brings its own phone set", async (format, expected) => {
  const { stdout, stderr } = await runCli(["convert", tempFile(CMUDICT), "--to", format]);
  expect(stdout).toContain(expected);
  expect(stderr).toContain("the phones were translated");
});

test("an unknown phone set cannot be translated", async () => {
  const path = tempFile("shin\tsh ii n\nchin\tch ii n\n");
  const { status, stderr } = await runCli(["convert", path, "--to", "tsv", "--phones", "ipa"]);
  expect(status).toBe(2);
  expect(stderr).toContain("--phone-set");
});
