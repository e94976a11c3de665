import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { updateAtomically, writeAtomically } from "../../../server/engine/atomic-write";
import { Config } from "../../../server/engine/config/config";
import { listFile } from "../../../server/engine/config/list-file";
import { newDraftPath } from "../../../server/engine/drafts";
import { changeVerdicts } from "../../../server/engine/reviewed-file";
import { tempFile, tempFolder } from "../../support/temp";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), unlinkSync: vi.fn(real.unlinkSync) };
});

const read = (path) => fs.readFileSync(path, "utf8");
const append = (path, text) => updateAtomically(path, () => read(path) + text);

function draftOf(path, ageSeconds) {
  const draft = newDraftPath(path);
  fs.writeFileSync(draft, "half");
  const time = Date.now() / 1000 - ageSeconds;
  fs.utimesSync(draft, time, time);
  return draft;
}

test("a link to a file that is not there yet stays a link", () => {
  const folder = tempFolder();
  fs.symlinkSync("real", join(folder, "link"));
  writeAtomically(join(folder, "link"), "new");
  expect([fs.readlinkSync(join(folder, "link")), read(join(folder, "real"))]).toEqual(["real", "new"]);
});

test("a write clears away old drafts, and leaves those in use", () => {
  const folder = tempFolder();
  const drafts = [draftOf(join(folder, "a"), 7200), draftOf(join(folder, "b"), 60)];
  writeAtomically(join(folder, "c"), "new");
  expect(drafts.map((draft) => fs.existsSync(draft))).toEqual([false, true]);
});

test("a draft is no lexicon, whatever the pattern", () => {
  const folder = tempFolder({ "a.tsv": "", "phonolint.json": '{ "version": 1, "lexicons": [{ "files": ["*"] }] }' });
  draftOf(join(folder, "a.tsv"), 0);
  expect(Config.above(folder)?.listedFiles()).toEqual([join(folder, "a.tsv")]);
});

test("of two that find the same stale lock, both updates hold", async () => {
  const path = tempFile("");
  const stale = draftOf(path, 60);
  let second;
  // The second comes between the first's look at the lock and its removal of it.
  vi.mocked(fs.unlinkSync).mockImplementationOnce((draft) => {
    second = append(path, "b");
    expect([draft, read(path)]).toEqual([stale, ""]);
  });
  await append(path, "a");
  await second;
  expect([read(path), fs.existsSync(stale)]).toEqual(["ab", false]);
});

test("a writer that stalls and loses its turn cannot undo the next one's work", async () => {
  const folder = tempFolder({ file: "" });
  const path = join(folder, "file");
  const stalled = updateAtomically(path, () => {
    for (const name of fs.readdirSync(folder)) fs.utimesSync(join(folder, name), 0, 0);
    void append(path, "next");
    return "stalled";
  });
  await expect(stalled).rejects.toThrow("another program went first");
  expect(read(path)).toBe("next");
});

test.each([
  ["phonolint.json", '{ "version": 1 }', (lexicon) => listFile(lexicon)],
  [
    "a.tsv.reviewed",
    "# phonolint reviewed, version 1\n",
    (lexicon) => changeVerdicts(lexicon, "add", [{ word: "a", pronunciation: "a", rule: "learned" }]),
  ],
])("%s outlasts a full disk, and keeps its link and permissions", async (name, old, change) => {
  const folder = tempFolder({ real: old });
  const [real, link] = [join(folder, "real"), join(folder, name)];
  fs.chmodSync(real, 0o640);
  fs.symlinkSync("real", link);
  const write = async () => change(join(folder, "a.tsv"));
  vi.mocked(fs.writeFileSync).mockImplementationOnce((descriptor) => {
    fs.writeSync(descriptor as number, "half");
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  });
  await expect(write()).rejects.toThrow(/(json|reviewed).*: The disk is full/);
  expect([read(link), fs.readdirSync(folder).sort()]).toEqual([old, [name, "real"]]);
  await write();
  expect(read(real)).not.toBe(old);
  expect([fs.readlinkSync(link), fs.statSync(real).mode & 0o777]).toEqual(["real", 0o640]);
});
