import { expect, test } from "vitest";
import { withTwoOs } from "../support/toy-language";
import { openEditor } from "./harness/editor";

const HOSTILE = "$(zap)[a](command:x)<img/src=x>";

test("findings are reviewed by keyboard, and every step is undone", async () => {
  const family = ["bilorandu b i l ɔ r a n d u", "bilorandus b i l o r a n d u s"];
  const text = withTwoOs(2000, ...family, `${HOSTILE} z a QQ7`);
  const editor = await openEditor({ "toy.lex": text }, { settings: { "phonolint.threshold": 0.12 } });
  const rows = editor.page.locator(".part.panel .monaco-list-row");
  const count = (word) => rows.filter({ hasText: word }).count();
  const selected = async () => (await rows.and(editor.page.locator(".selected")).allInnerTexts()).join();
  await editor.waitUntilLearned();
  await editor.command("Focus on Review View");
  await expect.poll(() => count("bilorandu")).toBe(2);

  await editor.press("F7");
  await expect.poll(selected).toContain(HOSTILE);
  expect(await rows.locator("a[href], a[data-href], img, .codicon-zap").count()).toBe(0);
  await editor.screenshot("review-dark");
  await editor.press("F9");
  await expect.poll(() => count(HOSTILE)).toBe(0);
  expect(editor.bytes("toy.lex.reviewed").toString()).toContain(`${HOSTILE}\tz a QQ7\tunknown-phone\n`);

  // Mending either of two relatives clears both.
  await editor.press("F7");
  await expect.poll(selected).toContain("bilorandu");
  await editor.press("F4");
  await expect.poll(() => count("bilorandu")).toBe(0);
  await editor.press("Control+z");
  await expect.poll(() => count("bilorandu")).toBe(2);

  await editor.press("Shift+F9");
  await expect.poll(selected).toContain(HOSTILE);
  expect(editor.bytes("toy.lex.reviewed").toString()).not.toContain(HOSTILE);
  await editor.setTheme("light");
  await editor.screenshot("review-light");
});
