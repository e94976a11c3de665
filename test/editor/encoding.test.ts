import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";

const TEXT = "CAT  K AE1 T\r\nDÉJÀ  D EY2 JH AA1\r\n";

/** Opens a Latin-1 file and, without heeding the warning, types a new first line. */
async function typeIntoMisreadFile(line) {
  const editor = await openEditor({ "names.dict": Buffer.from(TEXT, "latin1") });
  await editor.notification("would destroy");
  await editor.goTo(1);
  await editor.press("Control+Shift+Enter");
  await editor.type(line);
  return editor;
}

async function expectSaved(editor, text) {
  await expect.poll(() => editor.visibleLines()).toEqual(text.split("\r\n"));
  await editor.save();
  await expect.poll(() => editor.bytes("names.dict").toString("latin1")).toBe(text);
}

/** Saves straight after each undo, as a quick hand does, and further back than there is anything to undo. */
async function expectHarmlessUndo(editor) {
  for (const undos of [1, 1, 1, 6]) {
    await editor.press(...Array(undos).fill("Control+z"));
    await editor.save();
    expect(editor.bytes("names.dict").toString("latin1")).toContain(TEXT);
  }
  await expectSaved(editor, TEXT);
  expect(await editor.page.locator(".notification-toast", { hasText: "Undo stops here" }).count()).toBe(0);
}

test("undo does not bring back the misread letters", async () => {
  const editor = await openEditor({ "names.dict": Buffer.from(TEXT, "latin1") });
  await editor.notification("would destroy", "Reopen as Latin-1");
  await expect.poll(() => editor.visibleLines()).toEqual(TEXT.split("\r\n"));
  await editor.goTo(1);
  await expectHarmlessUndo(editor);
});

test("after the editor's own Reopen with Encoding, an undo into the misread text is taken back", async () => {
  const editor = await openEditor({ "names.dict": Buffer.from(TEXT, "latin1") });
  await editor.notification("would destroy");
  await editor.command("Change File Encoding");
  for (const choice of ["Reopen with Encoding", "Western (ISO 8859-1)"]) {
    await editor.page.locator(".quick-input-list .monaco-list-row", { hasText: choice }).first().click();
  }
  await expect.poll(() => editor.visibleLines()).toEqual(TEXT.split("\r\n"));
  await editor.goTo(1);
  await editor.press("Control+z", "Control+s", "Control+z", "Control+s");
  await editor.notification("Undo stops here");
  await expect.poll(() => editor.visibleLines()).toEqual(TEXT.split("\r\n"));
  await editor.screenshot("undo-stops");
  await expect.poll(() => editor.bytes("names.dict").toString("latin1")).toBe(TEXT);
});

test("unsaved edits survive reopening in the right encoding", async () => {
  const editor = await typeIntoMisreadFile("BAT  B AE1 T");
  await editor.notification("would destroy", "Reopen as Latin-1");
  await expectSaved(editor, `BAT  B AE1 T\r\n${TEXT}`);
  await expectHarmlessUndo(editor);
  await editor.press("Control+y");
  await editor.screenshot("recovered");
  await expectSaved(editor, `BAT  B AE1 T\r\n${TEXT}`);
});

test("letters that a save has destroyed are restored", async () => {
  const editor = await typeIntoMisreadFile("BAT  B AE1 T");
  await editor.save();
  expect(editor.bytes("names.dict").toString()).toContain("D\uFFFDJ\uFFFD");
  await editor.notification("destroyed letters", "Restore as Latin-1");
  await expect.poll(() => editor.bytes("names.dict").toString("latin1")).toBe(`BAT  B AE1 T\r\n${TEXT}`);
  await expectHarmlessUndo(editor);
});

test("edits that Latin-1 cannot hold are kept in a copy", async () => {
  const editor = await typeIntoMisreadFile("ŁAD  W AA1 D");
  await editor.notification("would destroy", "Reopen as Latin-1");
  await editor.notification("untitled copy");
  await expectSaved(editor, TEXT);
  await editor.page.locator(".tab", { hasText: "Untitled-1" }).click();
  await expect.poll(() => editor.visibleLines()).toEqual(`ŁAD  W AA1 D\r\n${TEXT}`.split("\r\n"));
});
