import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";

const TEXT = "CAT  K AE1 T\nSOFA  S OW1 F QQ\nSIT  S IH1 T\nFIT  F IH1 XX\n";
const REVIEWED = "# phonolint reviewed, version 1\nSOFA\tS OW1 F QQ\tunknown-phone\n";
const configFor = (path) => `{ "version": 1, "lexicons": [{ "files": ["${path}"], "phoneSet": "arpabet" }] } // Ours\n`;

test("verdicts and settings follow a lexicon that is renamed, and its folder, and an undo", async () => {
  const editor = await openEditor({
    "en/words.txt": TEXT,
    "en/words.txt.reviewed": REVIEWED,
    "phonolint.json": configFor("en/words.txt"),
  });
  const inExplorer = (name) => editor.page.getByRole("treeitem", { name, exact: true });
  const rename = async (name, newName) => {
    await inExplorer(name).click();
    await editor.press("F2");
    await editor.page.locator(".explorer-folders-view input").fill(newName);
    await editor.press("Enter");
  };
  const expectAt = async (path) => {
    await expect.poll(() => editor.bytes("phonolint.json").toString()).toBe(configFor(path));
    expect(editor.bytes(`${path}.reviewed`).toString()).toBe(REVIEWED);
    await expect.poll(() => editor.underlined("error")).toEqual(["XX"]);
  };
  await expectAt("en/words.txt");

  await rename("words.txt", "names.txt");
  await expectAt("en/names.txt");
  expect(existsSync(join(editor.folder, "en/words.txt.reviewed"))).toBe(false);
  await editor.screenshot("renamed");

  await rename("en", "english");
  await expectAt("english/names.txt");

  await editor.press("Control+z");
  await expectAt("en/names.txt");
});
