import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";

test("one command makes a lexicon of any file, for good, and phonolint.json is obeyed", async () => {
  const editor = await openEditor({ "words.txt": "chat\tʃ a\nchien\n" });
  expect(await editor.status()).toBe("");
  await editor.command("Treat This File as a Lexicon");
  await expect.poll(() => editor.underlined("error")).toEqual(["chien"]);
  const config = JSON.parse(editor.bytes("phonolint.json").toString());
  expect(config).toEqual({ version: 1, lexicons: [{ files: ["words.txt"] }] });

  const configure = (more) =>
    writeFileSync(join(editor.folder, "phonolint.json"), JSON.stringify({ ...config, ...more }));
  configure({ rules: { "missing-pronunciation": "warning" } });
  await expect.poll(() => editor.underlined("warning")).toEqual(["chien"]);

  configure({ threshold: 50 });
  await editor.notification("must be a number from 0 to 1");
  await editor.open("phonolint.json");
  await expect.poll(() => editor.underlined("warning")).toEqual(["50"]);
});

test("a listed file is checked from start-up", async () => {
  const config = JSON.stringify({ version: 1, lexicons: [{ files: ["*.csv"] }] });
  const editor = await openEditor({ "words.csv": "chat,ʃ a\nrat,ʁ a\nchien,\n", "phonolint.json": config });
  await expect.poll(() => editor.underlined("error")).toEqual(["chien"]);
});

test("a listed JSON file is a lexicon in its own language mode, and is mended in place", async () => {
  const text = `{\n  "cat": "K AE1 T",\n  "dog": "D AO1 G",\n  "fog": "F AO1 GG"\n}\n`;
  const config = JSON.stringify({ version: 1, lexicons: [{ files: ["words.json"] }] });
  const editor = await openEditor({ "words.json": text, "phonolint.json": config });
  await expect.poll(() => editor.underlined("error")).toEqual(["GG"]);
  expect(await editor.page.locator('[id="status.editor.mode"]').innerText()).toContain("JSON");
  await editor.press("F7", "F4");
  await expect.poll(() => editor.underlined("error")).toEqual([]);
  await editor.save();
  expect(editor.bytes("words.json").toString()).toBe(text.replace("GG", "G"));
});
