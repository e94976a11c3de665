import { expect, test } from "vitest";
import { planted } from "../support/planted";
import { toyLexicon, toyWords } from "../support/toy-language";
import { openEditor } from "./harness/editor";

const HOSTILE = "$(zap)[a](command:x)<img/src=x>";
const TEXT = `${planted.text}${HOSTILE}\tz a QQ7\n`;
const CONFIG = JSON.stringify({ version: 1, phoneSet: "ipa", rules: { unsorted: "off" } });

async function openReview(files) {
  const editor = await openEditor({ ...files, "phonolint.json": CONFIG });
  await editor.waitUntilLearned();
  await editor.command("Focus on Review View");
  await editor.inTable();
  const summary = () => editor.table.locator(".summary").innerText();
  return { editor, summary, selected: async () => (await editor.rows('.row[aria-selected="true"]')).join() };
}

test("findings are reviewed in the table, and every step is undone", async () => {
  const { editor, summary, selected } = await openReview({ "toy.lex": TEXT });
  await expect.poll(summary).toBe("toy.lex: 0 done, 2 left.");
  expect(await selected()).toContain(HOSTILE);
  expect(await editor.table.locator("a, img").count()).toBe(0);

  await editor.press("F9");
  await expect.poll(summary).toContain("1 done, 1 left");
  expect(editor.bytes("toy.lex.reviewed").toString()).toContain(`${HOSTILE}\tz a QQ7\tunknown-phone\n`);
  expect(await selected()).toContain(`${planted.word}|${planted.wrong}|${planted.right}|`);
  expect(await editor.table.locator(".row .listed mark").innerText()).toBe("f");

  await editor.press("F2");
  await editor.type("b a QQ9");
  await editor.table.locator("#notice", { hasText: "QQ9 is not a phone" }).waitFor();
  await editor.press("Enter", "Escape", "F4");
  await expect.poll(summary).toContain("2 done. Nothing is left");
  await expect
    .poll(() => editor.visibleLines())
    .toContainEqual(expect.stringMatching(`^${planted.word}\\s+${planted.right}$`));

  await editor.press("Control+z");
  await expect.poll(summary).toContain("1 done, 1 left");
  await editor.inTable();
  await editor.press("Control+z");
  await expect.poll(summary).toContain("0 done, 2 left");
  expect(editor.bytes("toy.lex.reviewed").toString()).not.toContain(HOSTILE);
});

test("the review keys work in the text too, and F4 gives way to search results", async () => {
  const { editor, summary, selected } = await openReview({ "toy.lex": TEXT });
  await expect.poll(summary).toContain("2 left");
  await editor.command("Focus Active Editor Group");
  await editor.press("F7", "F9");
  await expect.poll(summary).toContain("1 done, 1 left");
  await editor.press("Shift+F9");
  await expect.poll(selected).toContain(HOSTILE);
  await editor.press("F7", "F4");
  await expect.poll(summary).toContain("1 done, 1 left");
  await editor.press("Control+z");
  await expect.poll(summary).toContain("0 done, 2 left");

  await editor.press("Control+Shift+f");
  await editor.page.locator(".search-view .search-container .synthetic-focus").waitFor();
  await editor.press("Control+a");
  await editor.type("QQ7");
  await editor.page.locator(".search-view .message", { hasText: "1 result" }).waitFor();
  await editor.command("Focus Active Editor Group");
  await editor.press("F4");
  await editor.page
    .locator(".statusbar-item", { hasText: `Ln ${planted.size + 1},` })
    .first()
    .waitFor();
  expect(await summary()).toContain("0 done, 2 left");
});

test("a lexicon that is too small to judge says so", async () => {
  const editor = await openEditor({ "small.lex": toyLexicon(30) });
  await expect.poll(() => editor.status()).toContain("structure only");
  await editor.command("Focus on Review View");
  await editor.table.locator(".summary", { hasText: /Only the structure is checked.*500/ }).waitFor();
});

test("ten thousand matches are sorted, filtered and followed; a rewrite is previewed, and is one undo", async () => {
  const text = toyLexicon(10_000);
  const editor = await openEditor(
    { "toy.lex": text, "phonolint.json": CONFIG },
    { settings: { "phonolint.learn": false } },
  );
  const box = (hasText) => editor.page.locator(".quick-input-message", { hasText }).waitFor();
  await expect.poll(() => editor.status()).toContain("structure only");

  await editor.command("Find by Pattern");
  await box("Phones");
  await editor.type("[vowel");
  await box("]");
  await editor.type("]");
  await box("10,000 entries match");
  await editor.press("Enter");
  await box("regular expression");
  await editor.press("Enter");
  await editor.table.locator(".summary", { hasText: "10,000 entries match" }).waitFor();
  await editor.inTable();
  expect((await editor.rows()).length).toBeLessThan(60);
  await editor.table.getByRole("button", { name: "Word" }).dblclick();
  await expect.poll(async () => (await editor.rows())[0]).toContain(toyWords(10_000).at(-1));
  await editor.table.getByLabel("Filter by text").fill("Line 5,000");
  await editor.press("Enter", "Enter");
  await editor.page.locator(".statusbar-item", { hasText: "Ln 5000," }).first().waitFor();

  await editor.command("Rewrite by Rule");
  await box("A rule");
  await editor.type("n -> m / _ b");
  await box(/The rule changes \d+ entries/);
  await editor.press("Enter");
  await box("regular expression");
  await editor.press("Enter");
  const apply = editor.page.locator(".bulk-edit-panel .monaco-button", { hasText: "Apply" });
  await editor.page.locator(".bulk-edit-panel .monaco-list-row").first().waitFor();
  await editor.screenshot("rewrite-preview");
  await apply.click();
  await editor.open("toy.lex");
  await editor.save();
  await expect.poll(() => editor.bytes("toy.lex").toString()).toBe(text.replaceAll("n b", "m b"));
  await editor.press("Control+z");
  await editor.page.locator(".tab.active.dirty").waitFor();
  await editor.save();
  expect(editor.bytes("toy.lex").toString()).toBe(text);
});
