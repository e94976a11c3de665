import { expect, test } from "vitest";
import { asCmudict, planted } from "../support/planted";
import { openEditor } from "./harness/editor";

test("words are added by ghost text, by completion and as a list", async () => {
  const text = asCmudict(planted.clean);
  const editor = await openEditor({ "toy.dict": text });
  const shown = (selector, hasText) => editor.page.locator(selector, { hasText }).first().waitFor();
  const focused = (hasText) => shown(".quick-input-list .monaco-list-row.focused", hasText);
  const firstLine = async () => (await editor.visibleLines())[0];
  await editor.waitUntilLearned();

  await editor.press("Control+Home", "Enter", "ArrowUp");
  await editor.type("baba");
  await expect.poll(firstLine).toBe("baba  B AA1 B AA1");
  await editor.screenshot("add-ghost-text-dark");
  await editor.press("Tab");
  await expect.poll(firstLine).toBe("BABA  B AA1 B AA1");

  await editor.press("Control+Home", "Enter", "ArrowUp");
  await editor.type("BACECI");
  await editor.press("Control+Space");
  await shown(".suggest-widget .monaco-list-row.focused", /B AA1 S EH1 S IY1.*%/);
  await editor.screenshot("add-completion-dark");
  await editor.press("Enter");
  await editor.save();
  const before = editor.bytes("toy.dict").toString();
  expect(before).toBe(`BACECI  B AA1 S EH1 S IY1\r\nBABA  B AA1 B AA1\r\n${text}`);

  await editor.setTheme("light");
  await editor.command("phonolint: Add Words…");
  await focused("Paste a List");
  await editor.press("ArrowDown", "ArrowDown", "Enter");
  await shown(".quick-input-message", "Type words");
  await editor.type(`xaxa cece shicol ${planted.word}`);
  await editor.press("Enter");
  await focused("Add 3 words");
  await editor.screenshot("add-words-light");
  await editor.press("ArrowDown", "Enter");
  await shown(".quick-input-list .monaco-list-row", "Skip this word");
  await editor.type("Skip");
  await focused("Skip this word");
  await editor.press("Enter");
  await focused("skipped");
  await editor.press("ArrowUp");
  await focused("Add 2 words");
  await editor.press("Enter");
  await editor.notification("Added 2 words");
  await editor.save();
  expect(
    editor
      .bytes("toy.dict")
      .toString()
      .match(/^(XAXA|CECE|SHICOL) {2}/gm),
  ).toHaveLength(2);

  await editor.press("Control+z");
  await shown(".tab.active.dirty", "toy.dict");
  await editor.save();
  expect(editor.bytes("toy.dict").toString()).toBe(before);
});
