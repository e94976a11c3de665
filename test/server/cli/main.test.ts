import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";

test.each(["check", "predict", "explain", "lsp"])("%s has --help", async (command) => {
  const { status, stdout } = await runCli([command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: phonolint ${command}`);
});

test.each([
  ["", /Usage/],
  ["chekc", /unknown command/],
  ["check a.tsv --top 0", /--top/],
  ["check a.tsv --encoding klingon", /no encoding "klingon"/],
  ["predict word", /--lexicon/],
  ["check absent.tsv", /absent\.tsv: .*no such file/],
  ["check a.tsv --learn-from absent.tsv", /absent\.tsv: .*no such file/],
  ["check .", /folder/],
  ["check image.png", /image\.png: .*not a text file/],
  ["check letter.txt", /letter\.txt: .*pronunciation lexicon/],
])("`phonolint %s` gets a plain message and status 2", async (args, message) => {
  const cwd = tempFolder({
    "a.tsv": "ba\tb a\n",
    "image.png": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
    "letter.txt": "Dear reader,\nThank you for the parcel, which came on Monday.\nWe have not opened it yet.\n",
  });
  const { status, stdout, stderr } = await runCli(args.split(" ").filter(Boolean), { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
});
