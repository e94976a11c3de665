import { beforeAll, describe, expect, test } from "vitest";
import type { Analysis } from "../../../core/analysis/analysis";
import { shortfall } from "../../../server/engine/learn";
import { judged, withUnderline } from "../../support/fixtures";
import { toyFamilies, toyLexicon, toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

const SLIPS = [
  {
    kind: "a stray final phone",
    marked: "bandolis b a n d o l i s «a»",
    rule: "suspicious-entry",
    says: /^No letter of bandolis accounts for the final a\. Expected b a n d o l i s, as in \w+is and \w+is\.$/,
  },
  {
    kind: "the phones of an inflection",
    marked: "furobal f u r o b a l «m u»",
    rule: expect.stringMatching(/family-conflict|suspicious-entry/),
    says: /accounts for the final m u\. .*; furobalmu is already f u r o b a l m u\.$/,
  },
  {
    kind: "a doubled phone",
    marked: "supalodin s u p a l o d i n «n»",
    rule: "suspicious-entry",
    says: /^No letter of supalodin accounts for the repeated n\./,
  },
  {
    kind: "an extra phone",
    marked: "tolubarin t o l u «m» b a r i n",
    rule: "suspicious-entry",
    says: /^No letter of tolubarin accounts for the m after u\./,
  },
  {
    kind: "a missing phone",
    marked: "lupafonti l u p «a o» n t i",
    rule: "rule-conflict",
    says: /^lupafonti has no f for ‘f’\./,
  },
  {
    kind: "a pronunciation cut short",
    marked: "salamandri s a l «a»",
    rule: "suspicious-entry",
    says: /^salamandri stops short, with no m a n d r i for ‘mandri’\./,
  },
  {
    kind: "a pronunciation pasted from the line above",
    marked: "dolpirun d o l p «a m i r»",
    rule: "suspicious-entry",
    says: /^dolpirun has the pronunciation of dolpamir just above it/,
    related: ["dolpamir"],
  },
  {
    kind: "a misspelled headword",
    marked: "«patrlomi» p a t r o l m i",
    meant: "patrolmi",
    rule: "misspelled-word",
    says: /^patrlomi seems to be a misspelling of patrolmi: its phones call for ‘ol’ where it has ‘lo’\./,
  },
  {
    kind: "a word at odds with its family, the stem cited first",
    marked: "lomiratmu l o m «u» r a t m u",
    rule: "family-conflict",
    says: /has u rather than i for ‘i’\. .* to agree with lomirat \(l o m i r a t\), lomirats and lomirattin\.$/,
    related: ["lomirat", "lomirats", "lomirattin"],
  },
  {
    kind: "a slip at a letter that the word has twice",
    marked: "rabunadtin r a b u n «o» d t i n",
    rule: "family-conflict",
    says: /has o rather than a for the second ‘a’\./,
  },
  {
    kind: "the only exception to a rule",
    marked: "tibocelan t i b o «k» e l a n",
    rule: "rule-conflict",
    says: /rule that ‘c’ before ‘e’ is s, which 1\d\d words follow, such as \w*ce\w*, \w*ce\w* and \w*ce\w*\./,
  },
];
const RELATIVES = "furobalmu dolpamir lomirat lomirats lomirattin rabunad rabunads rabunadmu".split(" ");

const WORDS = toyFamilies(2000).flat();
const DROPS_FINAL_N = WORDS.filter((word) => /[aou]n$/.test(word)).filter((_, i) => i % 4 === 0);
const QUIET = {
  "acronyms that are spelled out": ["b b e", "d d e", "f e f", "m e m", "bdm b e d e e m", "fmd e f e m d e"],
  abbreviations: ["mistorel", "mr m i s t o r e l", "dr. d o k t o r"],
  "an irregular family that agrees": ["", "s", "mu", "tin"].map(
    (ending) => `tacomal${ending} ${toyPronunciation(`tashomal${ending}`)}`,
  ),
  "a kind of variant that the lexicon accepts": DROPS_FINAL_N.map(
    (word) => `${word} ${toyPronunciation(word).slice(0, -2)}`,
  ),
};

const headwordOf = (entry: string) => entry.replace(/[«»]/g, "").split(" ")[0];

describe("at the default threshold", () => {
  let analysis: Analysis;
  const findingsOn = (words: string[]) =>
    analysis.findings().filter(({ entry, score }) => score !== undefined && words.includes(entry?.headword ?? ""));

  beforeAll(async () => {
    const slips = SLIPS.map(({ marked }) => marked.replace(/[«»]/g, ""));
    analysis = await judged(toyLines([...WORDS, ...RELATIVES, ...slips, ...Object.values(QUIET).flat()]));
  });

  test.each(SLIPS)("reports $kind", ({ marked, meant = headwordOf(marked), rule, says, related }) => {
    const findings = findingsOn([headwordOf(marked)]);
    expect(findings.map(withUnderline)).toEqual([marked.replace(" ", "\t")]);
    const [finding] = findings;
    expect(finding.rule).toEqual(rule);
    expect(finding.message).toMatch(says);
    expect(finding.fixes?.[0].edits).toEqual([{ block: finding.block, text: `${meant}\t${toyPronunciation(meant)}` }]);
    if (related) expect(finding.related?.map(({ entry }) => entry.headword)).toEqual(related);
  });

  test.each(Object.entries(QUIET))("says nothing of %s", (_, entries) => {
    expect(findingsOn(entries.map(headwordOf)).map(({ message }) => message)).toEqual([]);
  });

  test("says nothing of regular words", () => {
    expect(findingsOn([...WORDS, ...RELATIVES]).map(({ message }) => message)).toEqual([]);
  });
});

test("an exception that another word shares is not called the only one", async () => {
  const analysis = await judged(toyLines([...toyWords(1500), "dupolamin d u p o l a f i n", "rumo r u f o"]));
  const finding = analysis.findings({ top: 5 }).find(({ entry }) => entry?.headword === "dupolamin");
  expect(finding?.rule).toBe("suspicious-entry");
});

test("a misspelling beside the word that was meant is found, and its fix leaves that word alone", async () => {
  const analysis = await judged(toyLines([...toyWords(1500), "fustralomon", "fustralmon f u s t r a l o m o n"]));
  const [finding, ...others] = analysis.findings().filter(({ entry }) => entry?.headword.startsWith("fustral"));
  expect(others).toEqual([]);
  expect(finding.message).toMatch(/^fustralmon .* ‘o’ after ‘fustral’\. fustralomon is listed with the same phones\.$/);
  expect(finding.fixes?.[0].edits).toEqual([{ block: finding.block, text: null }]);
});

test("an accent is named with its letter", async () => {
  const accented = toyWords(1500).map(
    (word) => `${word.replace(/e(?=.)/, "é")} ${toyPronunciation(word).replace(/e/, "ɛ")}`,
  );
  const analysis = await judged(toyLines([...accented, "dupélamin d u p o l a m i n"]));
  const finding = analysis.findings({ top: 5 }).find(({ entry }) => entry?.headword === "dupélamin");
  expect(finding?.message).toContain("has o rather than ɛ for ‘é’.");
});

test("a lexicon too small to judge says so", async () => {
  const analysis = await judged(toyLexicon(100) + toyLines(["salamandri s a l a"]));
  expect(analysis.isJudged).toBe(false);
  expect(analysis.findings().filter(({ score }) => score !== undefined)).toEqual([]);
  expect(shortfall(101, "judge")).toMatch(/has only 101 entries, and it takes \d+ to judge which are wrong/);
});
