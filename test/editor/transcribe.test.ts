import { join } from "node:path";
import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";

const HOSTILE = "$(bug)[a](command:x)<img>";

test("a lexicon is started from nothing, each guess learning from the answer before", async () => {
  const editor = await openEditor({
    "new.lex": "",
    "phones.txt": "a\nd\nm\no\nt\n",
    "phonolint.json": '{ "version": 1, "phoneList": "phones.txt" }',
    "words.txt": `мода\nдом\nад\n${HOSTILE}\n`,
  });
  const box = editor.page.locator(".quick-input-widget");
  const [title, input] = [box.locator(".quick-input-title"), box.locator("input[type=text]")];
  const offer = async () => [await title.innerText(), await input.inputValue()];
  await expect.poll(() => editor.status()).not.toBe("");
  await editor.command("Transcribe the Most Useful Words");
  await expect.poll(offer).toEqual(["Choose a word list", expect.stringContaining(editor.folder)]);
  await input.fill(join(editor.folder, "words.txt"));
  await box.locator(".monaco-list-row.focused", { hasText: "words.txt" }).waitFor();
  await editor.press("Enter");

  const field = editor.table.getByLabel("Typed pronunciation");
  const next = async () => [(await editor.rows(".row.active"))[0]?.split("|")[0], await field.inputValue()];
  await expect.poll(next).toEqual(["мода", ""]);
  await editor.inTable("footer input");
  await editor.type("m o d a");
  await editor.press("Enter");
  await expect.poll(next).toEqual(["дом", "d o m"]);
  await editor.press("Enter");
  await expect.poll(next).toEqual(["ад", "a d"]);
  await editor.press("Control+z");
  await expect.poll(next).toEqual(["дом", "d o m"]);
  await editor.press("Enter");
  await expect.poll(next).toEqual(["ад", "a d"]);
  await editor.press("End", "Backspace", "q", "Enter");
  await editor.table.locator("#notice", { hasText: /q is not a phone.*Enter again/ }).waitFor();
  await editor.screenshot("transcribe-dark");
  await editor.press("Backspace", "t", "Enter");
  await expect.poll(async () => (await next())[0]).toBe(HOSTILE);
  expect(await editor.table.locator("a, img").count()).toBe(0);
  await editor.press("Control+a", "Backspace", "Enter");
  await editor.table.locator(".summary", { hasText: "4 done. That was the last word" }).waitFor();

  const entries = async () => (await editor.visibleLines()).flatMap((line) => line.replace(/\s+/g, " ") || []).sort();
  await expect.poll(entries).toEqual(["ад a t", "дом d o m", "мода m o d a"]);
});
