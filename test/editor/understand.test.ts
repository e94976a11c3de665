import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asCmudict, planted } from "../support/planted";
import { openEditor } from "./harness/editor";
import { lineOf } from "./harness/workspace";

test("in Restricted Mode: from a phone to its rule, its uses and a headword; then the walkthrough, and homophones", async () => {
  const text = asCmudict(planted.text);
  const editor = await openEditor({ "toy 100%.dict": text }, { restricted: true });
  const { page } = editor;
  const shown = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  await shown(".statusbar-item", "Restricted Mode");
  await editor.waitUntilLearned();

  editor.configure({ "phonolint.ipaHints": true });
  await shown(".view-line", /\/.*ˈ.*\//);
  const line = lineOf(text, "CI");
  await editor.goTo(line, text.split("\n")[line - 1].indexOf("  ") + 3);
  await editor.hover("before ‘I’");
  await editor.screenshot("understand-hover");
  await page.locator(".monaco-hover a", { hasText: "-c-i" }).first().click();
  await shown(".tab.active", "toy 100.dict.g2p-rules");
  await shown(".view-line", /-c-i\s→\s\/S\//);
  await editor.type("x");
  await shown(".monaco-editor-overlaymessage", "read-only");
  await editor.screenshot("understand-rules");
  expect(await page.locator(".unicode-highlight").count()).toBe(0);

  await editor.press("Escape");
  await page.locator(".tab.active .codicon-close").click();
  await shown(".tab.active", "toy 100%.dict");
  await editor.setTheme("light");
  await editor.press("Shift+F12");
  await shown(".peekview-title", /References \(\d+\)/);
  await editor.screenshot("understand-references");

  await editor.press("Escape", "Control+Shift+o");
  await editor.type(planted.word);
  await shown(".quick-input-list .monaco-list-row.focused", new RegExp(`^\\s*${planted.word}`, "i"));
  await editor.press("Enter");
  await shown(".statusbar-item", `Ln ${planted.line + 1},`);

  await editor.command("Welcome: Open Walkthrough");
  await shown(".quick-input-list .monaco-list-row", "Get started with phonolint");
  await editor.type("phonolint");
  await shown(".quick-input-list .monaco-list-row.focused", "Get started with phonolint");
  await editor.press("Enter");
  await page.locator(".getting-started-step .monaco-button", { hasText: "Open the Sample Lexicon" }).click();
  await expect.poll(() => editor.status(), { timeout: 60_000 }).toMatch(/phonolint: [4-9] findings$/);
  await editor.screenshot("understand-walkthrough");

  await editor.command("Find Words That Sound Like");
  await shown(".quick-input-title", "Find Words That Sound Like");
  await editor.type("K L AE1 M P T");
  await editor.press("Enter");
  await shown(".quick-input-list .monaco-list-row.focused", /CLAMPED.*homophones/s);
  await editor.screenshot("sounds-like");
  await editor.press("Enter");
  await shown(".statusbar-item", `Ln ${lineOf(readFileSync("media/sample.dict", "utf8"), "CLAMPED ")},`);
});
