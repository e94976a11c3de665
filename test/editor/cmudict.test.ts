import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";
import { lineOf, wholeCmudict } from "./harness/workspace";

test("finds a slip in the whole of CMUdict, explains it, and pronounces a new word", async () => {
  const name = "cmudict-0.7b";
  const text = wholeCmudict().replace("\nFINISHING  F IH1 N IH0 SH IH0 NG\r", "\nFINISHING  F IH1 N IH0 SH IH0 NG Z\r");
  const editor = await openEditor({ [name]: Buffer.from(text, "latin1") });
  const saved = () => editor.bytes(name).toString("latin1");

  await editor.notification("DÉJÀ");
  await editor.screenshot("wrong-encoding");
  await editor.notification("DÉJÀ", "Reopen as Latin-1");
  await editor.page.locator('[id="status.editor.encoding"]', { hasText: "ISO 8859-1" }).waitFor();
  await expect.poll(() => editor.status()).toMatch(/learning \d+%/);

  // The file is highlighted while the learners run: a headword, a phone and a stress digit differ in colour.
  const slip = lineOf(text, "FINISHING  ");
  await editor.goTo(slip, "FINISHING  F IH1 N IH0 SH IH0 NG Z".length);
  const tokens = editor.page.locator(".view-line", { hasText: /^FINISHING\s/ }).locator("span > span");
  const colours = () => tokens.evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size);
  await expect.poll(colours).toBeGreaterThanOrEqual(3);
  await editor.screenshot("learning");

  await editor.waitUntilLearned();
  await expect.poll(() => editor.underlined("warning")).toContain("Z");
  const hover = await editor.hover("→");
  expect(hover).toMatch(/suspicious-entry|rule-conflict|family-conflict/);
  expect(hover).toContain("F IH1 N IH0 SH IH0 NG");
  await editor.screenshot("hover-dark");
  await editor.press("Escape");

  // Whichever of CMUdict's own entries is flagged next has its reasons too.
  await editor.command("View: Toggle Primary Side Bar Visibility");
  await editor.goTo(slip + 1);
  await editor.command("Go to Next Problem (Error, Warning, Info)");
  await editor.page.locator(".marker-widget").waitFor();
  await editor.press("Escape");
  const realHover = await editor.hover("→");
  expect(realHover).toContain("phonolint");
  expect(realHover).not.toMatch(/^FINISHING /);
  await editor.screenshot("real-finding");
  await editor.press("Escape");

  const before = lineOf(text, "BLIGH  ");
  await editor.goTo(before);
  await editor.press("Control+Shift+Enter");
  await editor.type("BLIFTING");
  await expect.poll(() => editor.underlined("error")).toEqual(["BLIFTING"]);
  expect(await editor.quickFixes()).toEqual(Array(3).fill(expect.stringMatching(/^Pronounce as .+ \(.+%\)$/)));
  await editor.screenshot("quick-fixes");
  await editor.press("Escape");
  await editor.applyQuickFix(/^Pronounce as B L IH1 F T IH0 NG /);
  await expect.poll(() => editor.visibleLines()).toContain("BLIFTING  B L IH1 F T IH0 NG");
  await expect.poll(() => editor.underlined("error")).toEqual([]);
  await editor.save();
  const withWord = text.replace("\nBLIGH  ", "\nBLIFTING  B L IH1 F T IH0 NG\r\nBLIGH  ");
  expect(saved() === withWord, "the saved file differs in the new line alone").toBe(true);

  await editor.setTheme("light");
  await editor.goTo(slip + 1, "FINISHING  F IH1 N IH0 SH IH0 NG Z".length);
  await expect.poll(() => editor.underlined("warning")).toContain("Z");
  await editor.hover("→");
  await editor.screenshot("hover-light");
  await editor.press("Escape");
  await editor.applyQuickFix(/^Replace with F IH1 N IH0 SH IH0 NG\b(?! Z)/);
  await expect.poll(() => editor.visibleLines()).toContain("FINISHING  F IH1 N IH0 SH IH0 NG");
  await expect.poll(() => editor.underlined("warning")).not.toContain("Z");
  await editor.save();
  const mended = withWord.replace("\nFINISHING  F IH1 N IH0 SH IH0 NG Z\r", "\nFINISHING  F IH1 N IH0 SH IH0 NG\r");
  expect(saved() === mended, "the saved file differs in the mended line alone").toBe(true);
});
