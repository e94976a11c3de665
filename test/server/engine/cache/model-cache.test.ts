import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import type { Analysis, Selection } from "../../../../core/analysis/analysis";
import { ChangedEntries } from "../../../../core/analysis/changed-entries";
import { Lexicon } from "../../../../core/lexicon/lexicon";
import { ModelCache } from "../../../../server/engine/cache/model-cache";
import { Store } from "../../../../server/engine/cache/store";
import { learn } from "../../../../server/engine/learn";
import type { Run } from "../../../../server/engine/pool";
import { runHere, surveyed } from "../../../support/fixtures";
import { toyLexicon } from "../../../support/toy-language";

// Of 2,001 entries, two may change.
const clean = toyLexicon(2001).split(/(?<=\n)/);
const slipped = (lines: string[], ...at: number[]) =>
  lines.map((l, i) => (at.includes(i) ? l.replace("\n", " f\n") : l));
const lines = slipped(clean, 600);
const folder = mkdtempSync(join(tmpdir(), "phonolint-"));
const store = new Store(folder, "build");
const writes = vi.spyOn(store, "write");
const noWork: Run = (task) => Promise.reject(new Error(`had to ${task}`));

async function check(text: string[], run = noWork, name = "a", since?: string[], references: string[] = []) {
  const analysis = surveyed(text.join(""), undefined, references);
  const selection: Selection = { only: since && new ChangedEntries(analysis.lexicon, new Lexicon(since.join(""))) };
  await learn(analysis, "judge", run, () => undefined, { selection, cache: new ModelCache(store, name) });
  // One write leads to the next.
  for (let done = 0; done < writes.mock.results.length; done++) {
    await writes.mock.results[done].value;
    await new Promise(setImmediate);
  }
  return summary(analysis, selection);
}

function summary(analysis: Analysis, selection: Selection) {
  return analysis.findings(selection).map(({ block, message, score }) => ({ line: block.line, message, score }));
}

const linesOf = (findings: { line: number }[]) => findings.map(({ line }) => line);

let cold: ReturnType<typeof summary>;
beforeAll(async () => {
  cold = await check(lines, runHere);
});
afterAll(() => {
  rmSync(folder, { recursive: true });
});

test("the same entries are not learned again, whatever the file's name or line ends", async () => {
  expect(linesOf(cold)).toEqual([600]);
  expect(
    await check(
      lines.map((line) => line.replace("\n", "\r\n")),
      noWork,
      "b",
    ),
  ).toEqual(cold);
});

test("a few changed, new or deleted entries are judged by the stored models", async () => {
  expect(linesOf(await check(slipped(lines, 0, 2000)))).toEqual([0, 600, 2000]);
  expect(linesOf(await check(slipped(clean, 900)))).toEqual([900]);
  expect(linesOf(await check(lines.slice(1)))).toEqual([599]);
  expect(linesOf(await check([...lines, "xuxuxul\tk s u k s u k s u l f\n"]))).toEqual([600, 2001]);
  expect(linesOf(await check(slipped(lines, 900), noWork, "a", lines))).toEqual([900]);
});

test.each([
  ["too many entries have changed", slipped(lines, 1, 2, 900)],
  ["too many are deleted", lines.slice(0, -3)],
  ["a letter is new", [...lines, "zaba\ts a b a\n"]],
  ["a phone is new", [...lines, "xuxuxul\tz u z u z u l\n"]],
])("learns again when %s", async (_, text) => {
  await expect(check(text)).rejects.toThrow("had to align");
});

test("learns again for other references, and for another file that is only alike", async () => {
  await expect(check(lines, noWork, "a", undefined, ["baba\tb a b a\n"])).rejects.toThrow("had to align");
  await expect(check(lines.slice(1), noWork, "c")).rejects.toThrow("had to align");
});

test("a check of only the changed entries leaves models, but no scores, for a whole one", async () => {
  const text = lines.slice(0, 700);
  expect(await check(text, runHere, "d", text.slice(1))).toEqual([]);
  const onlyScoring: Run = (task, ...args) => (task === "score" ? runHere : noWork)(task, ...args);
  expect(linesOf(await check(text, onlyScoring, "d"))).toEqual([600]);
  expect(linesOf(await check(text, noWork, "d"))).toEqual([600]);
});
