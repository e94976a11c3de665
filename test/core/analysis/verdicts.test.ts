import fc from "fast-check";
import { expect, test } from "vitest";
import { formatReviewed, parseReviewed } from "../../../core/analysis/reviewed-text";
import { Verdicts, verdictsAgainst } from "../../../core/analysis/verdicts";
import { applySafeFixes } from "../../../core/features/fix/safe-fixes";
import { judged, rangeOf, surveyed } from "../../support/fixtures";
import { planted } from "../../support/planted";
import { toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

const CMU = { format: "cmudict" };
const against = (analysis, findings = analysis.findings()) =>
  new Verdicts(findings.flatMap((finding) => verdictsAgainst(analysis.lexicon, finding)));
const wordsLeft = (analysis, selection) => analysis.findings(selection).map(({ entry }) => entry?.headword);

test("a verdict follows its entry, holds under --top, and lapses when the entry changes", async () => {
  const analysis = await judged(planted.text);
  const verdicts = against(analysis);
  expect(wordsLeft(analysis, {})).toContain(planted.word);
  expect(wordsLeft(analysis, { verdicts, top: 3 })).toHaveLength(3);
  expect(wordsLeft(analysis, { verdicts, top: 3 })).not.toContain(planted.word);
  analysis.edit(rangeOf(0, 0), "\n");
  expect(wordsLeft(analysis, { verdicts })).toEqual([]);
  analysis.edit(rangeOf(planted.line + 1, 99), " f");
  expect(wordsLeft(analysis, { verdicts })).toEqual([planted.word]);
});

test("dismissing a structural finding leaves the learned one, which only a `learned` line hides", async () => {
  const isPlanted = (line) => line.startsWith(`${planted.word}\t`);
  const lines = planted.text.trimEnd().split("\n").sort();
  const analysis = await judged([...lines.filter((line) => !isPlanted(line)), lines.find(isPlanted), ""].join("\n"));
  const scored = (verdicts) => analysis.findings({ verdicts }).map(({ score }) => score !== undefined);
  const unsorted = analysis.findings().filter(({ rule }) => rule === "unsorted");
  expect(unsorted).toMatchObject([{ entry: { headword: planted.word } }]);
  expect(scored(against(analysis, unsorted))).toEqual([true]);

  const both = ["learned", "unsorted"].map((rule) => `${planted.word}\t${planted.wrong}\t${rule}\n`).join("");
  expect(scored(new Verdicts(parseReviewed(`# phonolint reviewed, version 1\n${both}`).verdicts))).toEqual([]);
});

test.each([
  ["learned", 1],
  ["stress", 1],
  ["unknown-phone", 0],
])("a verdict for %s leaves %i unknown phones", (rule, left) => {
  const verdicts = new Verdicts([{ word: "SOFA", pronunciation: "S OW1 F QQ", rule }]);
  const findings = surveyed("CAT  K AE1 T\nSOFA  S OW1 F QQ\n", { ...CMU, phoneSet: "arpabet" }).findings({ verdicts });
  expect(findings.filter((finding) => finding.rule === "unknown-phone")).toHaveLength(left);
});

test("a group is dismissed whole, is not fixed unasked, and does not cover a newcomer", () => {
  const lines = toyWords(31).map((word) => `${word}\u200E\t${toyPronunciation(word)}\n`);
  const analysis = surveyed(lines.slice(0, 30).join(""));
  expect(analysis.findings().map(({ members }) => members?.length)).toEqual([30]);
  const verdicts = against(analysis);
  expect(analysis.findings({ verdicts })).toEqual([]);
  expect(applySafeFixes(analysis.lexicon, {}, verdicts).counts.total()).toBe(0);
  expect(surveyed(lines.join("")).findings({ verdicts })).toMatchObject([{ block: { line: 30 } }]);
});

test("a dismissed split convention does not come back entry by entry", async () => {
  const words = toyWords(3000);
  const split = words.filter((word) => word.includes("mo")).filter((_, i) => i % 3 === 0);
  const entries = words.map((word) =>
    split.includes(word) ? `${word} ${toyPronunciation(word).replace("m o", "m ɔ")}` : word,
  );
  const analysis = await judged(toyLines(entries));
  const groups = analysis.findings().filter(({ rule }) => rule === "split-convention");
  expect(groups).not.toEqual([]);
  const others = analysis.findings({ threshold: 0.01 }).filter(({ rule }) => rule !== "split-convention");
  expect(analysis.findings({ threshold: 0.01, verdicts: against(analysis, groups) }).length).toBe(others.length);
});

test("any verdict survives being written and read", () => {
  const field = fc.string({ unit: fc.constantFrom(..."ab\\tsn#<= \t\r\n\u00A0é𐌰"), maxLength: 9 });
  const verdict = fc.record({ word: field, pronunciation: field, rule: fc.constant("learned") });
  fc.assert(
    fc.property(verdict, (one) => {
      expect(parseReviewed(formatReviewed({ verdicts: [one], comments: [], lineEnd: "\n" })).verdicts).toEqual([one]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
