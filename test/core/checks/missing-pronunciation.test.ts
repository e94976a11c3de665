import { expect, test } from "vitest";
import { missingPronunciation } from "../../../core/checks/missing-pronunciation";
import { fixesOf } from "../../../core/features/fix/fixes-of";
import { textAfter } from "../../../core/lexicon/edits";
import { expectFindings, judged, surveyed } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

test("a bare word costs only its line", () => {
  expectFindings(missingPronunciation, "cat\tK AE1 T\n«dog»\nhen\tHH EH1 N\n");
});

test("a whole word list is one finding", () => {
  const [finding, ...others] = surveyed(toyLexicon(40).replace(/\t.*/g, "")).findings();
  expect([finding.members?.length, others]).toEqual([40, []]);
});

test("predictions are written in the file's spacing, case and numbering", async () => {
  const head =
    toyLexicon(300).replace(/^(.*)\t/gm, (_, word) => `${word.toUpperCase()}  `) + "TACO  t a s o\nTACO(1)  t o s o\n";
  const analysis = await judged(`${head}taco\n`);
  const [finding] = analysis.findings().filter(({ rule }) => rule === missingPronunciation.name);
  expect(textAfter(analysis.lexicon, fixesOf(analysis, finding)[0].edits)).toBe(`${head}TACO(2)  t a k o\n`);
});
