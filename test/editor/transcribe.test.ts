import { join } from "node:path";
import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";

const HOSTILE = "$(bug)[a](command:x)<img>";

test("a lexicon is started from nothing, each guess learning from the answer before", async () => {
  const editor = await openEditor({ "new.lex": "", "words.txt": `мода\nдом\nад\n${HOSTILE}\n` });
  const box = editor.page.locator(".quick-input-widget");
  const [title, input] = [box.locator(".quick-input-title"), box.locator("input[type=text]")];
  const offer = async () => [await title.innerText(), await input.inputValue()];
  await expect.poll(() => editor.status()).not.toBe("");
  await editor.command("Transcribe the Most Useful Words");
  await expect.poll(offer).toEqual(["Choose a word list", expect.stringContaining(editor.folder)]);
  await input.fill(join(editor.folder, "words.txt"));
  await box.locator(".monaco-list-row.focused", { hasText: "words.txt" }).waitFor();
  await editor.press("Enter");

  await expect.poll(offer).toEqual(["мода", ""]);
  await editor.type("m o d a");
  await editor.press("Enter");
  await expect.poll(offer).toEqual(["дом", "d o m"]);
  await editor.screenshot("transcribe-dark");
  await editor.press("Enter");
  await expect.poll(offer).toEqual(["ад", "a d"]);
  await editor.press("End", "Backspace", "t", "Enter");

  await expect.poll(() => title.innerText()).toBe(HOSTILE);
  expect(await box.locator("a[href*=command], a[data-href], img, .codicon-bug").count()).toBe(0);
  await editor.setTheme("light");
  await editor.screenshot("transcribe-light");
  await editor.press("Control+a", "Backspace", "Enter");
  await editor.notification("the last word of the list");
  const entries = async () => (await editor.visibleLines()).flatMap((line) => line.replace(/\s+/g, " ") || []).sort();
  await expect.poll(entries).toEqual(["ад a t", "дом d o m", "мода m o d a"]);
  await editor.press("Control+z");
  await expect.poll(entries).toEqual(["дом d o m", "мода m o d a"]);
});
