import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";

const suggest = (files, count = "5") =>
  runCli(["suggest", "--lexicon", "new.lex", "--count", count, "words.txt"], { cwd: tempFolder(files) });

test("chooses for an empty lexicon, from a list saved as UTF-16", async () => {
  const list = Buffer.from("\uFEFFzoo\r\n\r\nété\r\nétés\r\n", "utf16le");
  expect(await suggest({ "new.lex": "", "words.txt": list }, "1")).toMatchObject({
    status: 0,
    stdout: "été\n",
    stderr: "",
  });
});

test("says when the list runs out", async () => {
  const { status, stdout, stderr } = await suggest({ "new.lex": "chat\tʃ a\n", "words.txt": "Chat\nrat\nrat\n" });
  expect([status, stdout]).toEqual([0, "rat\n"]);
  expect(stderr).toContain("words.txt: The list has only 1 word that the lexicon lacks.");
});

test("names a list that is missing", async () => {
  const { status, stderr } = await suggest({ "new.lex": "" });
  expect([status, stderr]).toEqual([2, "phonolint: words.txt: There is no such file.\n"]);
});
