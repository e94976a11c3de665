import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAsJson, type JsonFile } from "../../support/cli";
import { cmudictLines, lineEdits } from "../../support/line-edits";
import { tempFolder } from "../../support/temp";

function project() {
  const [cwd, cache] = [tempFolder(), tempFolder()];
  return (lines: readonly string[], ...flags: string[]) => {
    writeFileSync(join(cwd, "a.dict"), lines.map((line) => `${line}\n`).join(""));
    return checkAsJson(["a.dict", "--jobs", "1", ...flags], { cwd, env: { PHONOLINT_CACHE: cache } });
  };
}

test("a cached check reports two phones swapped across a word", async () => {
  const check = project();
  const lines = cmudictLines(/^F[L-O]/);
  await check(lines);
  const { findings } = await check(lines.map((line) => line.replace(/^FLORENCE .*/, "FLORENCE  F S AO1 R AH0 N L")));
  expect(findings.map(({ word }) => word)).toContain("FLORENCE");
});

test("after any edits, a cached check ends, with the structural findings of a cold one", async () => {
  const check = project();
  const structural = ({ findings }: JsonFile) =>
    findings.filter(({ score, rule }) => score === null && rule !== "split-convention");
  const history: (readonly string[])[] = [];
  // With so many entries, a few changes are judged against the stored models.
  let lines: readonly string[] = cmudictLines(/^F/);
  await check(lines);
  for (const edit of fc.sample(lineEdits(cmudictLines(/^G[A-E]/)), {
    seed: 2,
    numRuns: Number(process.env.RUNS ?? 5),
  })) {
    const next = edit(lines, history);
    history.push(lines);
    lines = next;
    expect(structural(await check(lines))).toEqual(structural(await check(lines, "--no-learn")));
  }
});
