import { expect, test } from "vitest";
import { openEditor } from "./harness/editor";
import { serverProcesses } from "./harness/server-process";
import { partOfCmudict } from "./harness/workspace";

test("the status bar follows the active file and the settings, and a killed server comes back", async () => {
  const editor = await openEditor({
    "part.dict": partOfCmudict(/^F/),
    "lexicon.tsv": "chat\tʃ a\ngant\tɡ ɑ̃\n𐌰𐌹\n",
    "cmudict.py": "import sys\n",
  });
  await editor.waitUntilLearned();
  editor.configure({ "phonolint.learn": false });
  await expect.poll(() => editor.status()).toContain("structure only");
  editor.configure({ "phonolint.learn": true, "phonolint.threshold": 1 });
  await editor.waitUntilLearned();
  const strict = await editor.status();
  editor.configure({ "phonolint.threshold": 0.01 });
  await expect.poll(() => editor.status()).not.toBe(strict);

  await editor.open("lexicon.tsv");
  await expect.poll(() => editor.status()).toBe("phonolint: 1 finding (structure only)");
  await expect.poll(() => editor.underlined("error")).toEqual(["𐌰𐌹"]);
  expect(await editor.page.locator(".unicode-highlight").count()).toBe(0);
  await editor.screenshot("ipa");

  // Processes are found through /proc.
  if (process.platform === "linux") {
    const servers = serverProcesses(editor.folder);
    expect(servers).toHaveLength(1);
    process.kill(servers[0], "SIGKILL");
    await expect.poll(() => serverProcesses(editor.folder).filter((pid) => pid !== servers[0])).toHaveLength(1);
    await expect.poll(() => editor.status()).toBe("phonolint: 1 finding (structure only)");
    await editor.goTo(4);
    await editor.type("ta");
    await expect.poll(() => editor.status()).toBe("phonolint: 2 findings (structure only)");
    await editor.save();
  }

  await editor.open("cmudict.py");
  await expect.poll(() => editor.status()).toBe("");
});

test("Tab types a tab, even in a file that was open at start-up", async () => {
  const editor = await openEditor({ "names.lex": "chat\tʃ a\n" });
  await expect.poll(() => editor.status()).toContain("phonolint");
  await editor.goTo(2);
  await editor.type("ta");
  await editor.press("Tab");
  await editor.type("t a");
  await editor.save();
  expect(editor.bytes("names.lex").toString()).toBe("chat\tʃ a\nta\tt a");
});

test.each([
  ["past the limit for highlighting", ";;;\n".repeat(300_001), "too large for VS Code to highlight"],
  ["that VS Code withholds", `;;; ${"-".repeat(1020)}\n`.repeat(52_000), "is not checked"],
])("a file %s gets a pointer to the command line", async (_, text, expected) => {
  const editor = await openEditor({ "large.dict": text });
  expect(await editor.notification(expected)).toContain("phonolint check");
});
