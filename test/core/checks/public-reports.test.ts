import { judgeEntry } from "../../../core/analysis/judgement";
import { readFileSync } from "node:fs";
import { assert, beforeAll, expect, test } from "vitest";
import { Analysis } from "../../../core/analysis/analysis";
import { DEFAULT_THRESHOLD } from "../../../core/analysis/learned-findings";
import type { Finding } from "../../../core/checks/finding";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { learn } from "../../../server/engine/learn";
import type { Run } from "../../../server/engine/pool";
import { findData } from "../../support/data";
import { runHere, withUnderline } from "../../support/fixtures";

// The packaged CMUdict is an earlier revision, where TERN has the same stray Z as FERN and so vouches for it.
const CMUDICT = findData("data/cmudict/cmudict-0.7b");

/** Errors that CMUdict's users have reported: the entry, its correction, and what the message must say. */
const REPORTS: [string, string, RegExp][] = [
  ["FERN  F ER1 N «Z»", "F ER1 N", /the final Z\..*FERNS is already F ER1 N Z/],
  ["SKATING  S K EY1 T IH0 NG «G»", "S K EY1 T IH0 NG", /the final G\..*agree with SKATE[DRS]? /],
  ["CANAL  K «AH0 AE1» L", "K AH0 N AE1 L", /no N for ‘N’.*CANALS/],
  ["FOSSIL  F AA1 S «AH0»", "F AA1 S AH0 L", /no L for ‘L’.*agree with FOSSILS /],
  ["FINALIZE  F «IH1» N AH0 L AY2 Z", "F AY1 N AH0 L AY2 Z", /IH1 rather than AY1 for the first ‘I’.*FINALIZED/],
  ["TONS'  T «AA1» N Z", "T AH1 N Z", /agree with TONS /],
  ["EFFORTLESS  EH1 «F T» L AH0 S", "EH1 F ER0 T L AH0 S", /no ER0 .*\bEFFORT\b/],
  ["OVEREAT  OW1 «V»", "OW1 V ER0 IY1 T", /stops short/],
];

/** Most entries that depart from their relatives as these do are sound, so they only reach the first 3%. */
const BELOW_DEFAULT = ["FERN", "FINALIZE", "TONS'"];

/** Misspellings in CMUdict as published, each beside the word that was meant. */
const MISSPELLED = [
  ["COMMERICAL", "COMMERCIAL"],
  ["BANKRUPCTY", "BANKRUPTCY"],
  ["RESEACHERS", "RESEARCHERS"],
];

const headwordOf = (line: string) => line.slice(0, line.indexOf(" "));
const findings = new Map<string, Finding | undefined>();
const asEdits = new Map<string, Finding | undefined>();

beforeAll(async () => {
  if (CMUDICT === undefined) return;
  const lines = readFileSync(CMUDICT, "latin1").split(/\r?\n/);
  for (const [marked] of REPORTS) {
    const entry = marked.replace(/[«»]/g, "");
    const at = lines.findIndex((line) => line.startsWith(`${headwordOf(entry)} `));
    if (at >= 0) lines[at] = entry;
    else lines.splice(lines.findLastIndex((line) => line.startsWith(entry[0]) && line < entry) + 1, 0, entry);
  }
  const analysis = new Analysis(new Lexicon(lines.join("\n")));
  // Scoring every entry takes most of the time, and rules only name a finding.
  const skipped: Partial<Record<string, unknown[]>> = { score: [], extractRules: [] };
  const run: Run = (task, ...args) =>
    task in skipped ? Promise.resolve(skipped[task] as never) : runHere(task, ...args);
  await learn(analysis, "judge", run, () => undefined);
  const findingOn = (word: string, former?: string[]) =>
    judgeEntry(analysis.models!, analysis.lookUp(word)[0], former, (_, error) => assert.fail(String(error)))?.finding;
  for (const [word] of MISSPELLED) findings.set(word, findingOn(word));
  for (const [marked, right] of REPORTS) {
    findings.set(marked, findingOn(headwordOf(marked)));
    asEdits.set(marked, findingOn(headwordOf(marked), right.split(" ")));
  }
});

test.skipIf(!CMUDICT).each(REPORTS)("in CMUdict 0.7b (needs PHONOLINT_DATA), %s is mended", (marked, right, says) => {
  const finding = findings.get(marked);
  expect(finding?.score).toBeGreaterThanOrEqual(BELOW_DEFAULT.includes(headwordOf(marked)) ? 0.05 : DEFAULT_THRESHOLD);
  expect(asEdits.get(marked)?.score).toBeGreaterThanOrEqual(finding!.score!);
  expect(finding && withUnderline(finding)).toBe(marked);
  expect(finding?.fixes?.[0].suggestion).toMatchObject({ headword: headwordOf(marked), symbols: right.split(" ") });
  expect(finding?.message).toMatch(says);
});

test.skipIf(!CMUDICT).each(MISSPELLED)("in CMUdict 0.7b (needs PHONOLINT_DATA), %s is respelled", (word, meant) => {
  const finding = findings.get(word);
  expect(finding?.rule).toBe("misspelled-word");
  expect(finding?.score).toBeGreaterThanOrEqual(DEFAULT_THRESHOLD);
  expect(finding?.fixes?.[0].suggestion?.headword).toBe(meant);
});
