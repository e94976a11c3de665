import { gunzipSync } from "node:zlib";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asCmudict, planted } from "../support/planted";
import { openEditor } from "./harness/editor";
import { lineOf } from "./harness/workspace";

test("in Restricted Mode: from a phone to its rule, its uses and a headword", async () => {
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

  await editor.goTo(line, 1);
  await editor.hover("followers and exceptions");
  await page.locator(".monaco-hover a", { hasText: "followers and exceptions" }).click();
  await editor.table.locator(".summary", { hasText: /‘C’ before ‘I’ is S: \d+ followers/ }).waitFor();
  expect((await editor.rows())[0]).toMatch(/^\w*CI\w*\|.*\|follows the rule\|Line/);
});

test("the walkthrough leads through CMUdict: a real error, its fix, a hover, a sound, a new word", async () => {
  const editor = await openEditor({ "notes.txt": "" }, { settings: { "breadcrumbs.enabled": false } });
  const { page } = editor;
  const shown = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  await editor.command("Welcome: Open Walkthrough");
  await shown(".quick-input-list .monaco-list-row", "Get started with phonolint");
  await editor.type("phonolint");
  await shown(".quick-input-list .monaco-list-row.focused", "Get started with phonolint");
  await editor.press("Enter");
  await page.locator(".getting-started-step .monaco-button", { hasText: "Open the Sample Lexicon" }).click();
  await editor.waitUntilLearned();
  await editor.screenshot("walkthrough");
  await editor.press("F4");
  await expect.poll(() => editor.visibleLines()).toContain("FORGINGS  F AO1 R JH IH0 NG Z");

  await editor.command("Close Editors in Other Groups");
  const builtIn = gunzipSync(readFileSync("dist/cmudict.dict.gz")).toString();
  await editor.goTo(lineOf(builtIn, "FORGINGS "), 7);
  expect(await editor.hover("‘NG’")).toMatch(/^‘NG’[^\n]* is NG, as in \w+/);
  await editor.screenshot("hover-dark");
  await page.locator(".monaco-hover a", { hasText: "▶" }).first().click();
  await editor.table.locator("#notice", { hasText: "♪ F AO1 R JH IH0 NG Z" }).waitFor();

  await editor.command("Focus Active Editor Group");
  await editor.press("End", "Enter");
  await editor.type("UNFRIEND");
  const promised = /^UNFRIEND .*/m.exec(readFileSync("media/walkthrough/add.md", "utf8"))![0];
  await expect.poll(() => editor.visibleLines()).toContain(promised);
  await editor.press("Escape", "Control+z", "Control+z");

  await editor.command("Focus on Review View");
  await editor.inTable();
  await editor.command("View: Toggle Primary Side Bar Visibility");
  await editor.table.getByLabel("Filter by kind").selectOption("family-conflict");
  await editor.table.locator(".row").nth(1).click();
  await editor.screenshot("review-dark");
  await editor.setTheme("light");
  await editor.screenshot("review-light");

  await editor.command("Find Words That Sound Like");
  await shown(".quick-input-title", "Find Words That Sound Like");
  await editor.type("ey k");
  await editor.press("Enter");
  await expect.poll(async () => (await editor.rows())[0]).toMatch(/^ACHE\|EY1 K\|homophone/);
  await editor.screenshot("sounds-like");
});
