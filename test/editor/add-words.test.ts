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
  await editor.press("Tab", "Enter");
  await expect.poll(firstLine).toBe("BABA  B AA1 B AA1");
  await editor.press("Backspace");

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
  const summary = () => editor.table.locator(".summary").innerText();
  await expect.poll(summary).toBe("0 added, 3 left, 1 listed already.");
  await editor.inTable();
  await editor.press("F9", "F2");
  await editor.type("B AA1 L");
  await editor.press("Enter");
  await editor.inTable();
  await editor.screenshot("add-words-light");
  expect(await editor.table.getByLabel("Typed pronunciation").getAttribute("aria-invalid")).toBe("false");

  await editor.command("View: Focus Problems");
  await editor.command("Focus on Review View");
  await editor.inTable();
  expect((await editor.rows())[0]).toContain("|B AA1 Ltyped|");
  await editor.press("Control+Enter");
  await expect.poll(summary).toBe("2 added, 1 skipped, 0 left, 1 listed already.");
  await editor.command("Focus Active Editor Group");
  await editor.save();
  expect(
    editor
      .bytes("toy.dict")
      .toString()
      .match(/^(XAXA|CECE|SHICOL) {2}/gm),
  ).toHaveLength(2);
  expect(editor.bytes("toy.dict").toString()).toContain("  B AA1 L\r\n");

  await editor.press("Control+z");
  await shown(".tab.active.dirty", "toy.dict");
  await editor.save();
  expect(editor.bytes("toy.dict").toString()).toBe(before);
});
