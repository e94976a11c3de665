import { expect, test } from "vitest";
import type { Analysis, Selection } from "../../../core/analysis/analysis";
import { textAfter } from "../../../core/lexicon/edits";
import { Random } from "../../../core/support/random";
import { judged, rangeOf } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

const REGULAR = toyLexicon(1200);

/** The toy lexicon, with `sound` for the first i before n in the words that are chosen. */
function planted(isChosen: (word: string) => boolean, sound = "ɪ") {
  const lines: number[] = [];
  const text = REGULAR.split("\n").map((line, i) => {
    if (!line.includes("i n") || !isChosen(line.split("\t")[0])) return line;
    lines.push(i);
    return line.replace("i n", `${sound} n`);
  });
  return { text: text.join("\n"), lines };
}

function atRandom() {
  const random = new Random(1);
  return () => random.below(6) === 0;
}

function splitsOf(analysis: Analysis, selection?: Selection) {
  return analysis.findings(selection).filter(({ rule }) => rule === "split-convention");
}

const SPLIT = planted(atRandom());
const split = await judged(SPLIT.text);

test("is one finding on the first member, with counts and examples", () => {
  const [finding, ...others] = splitsOf(split);
  expect(others).toEqual([]);
  expect(finding.members?.map(({ block }) => block.line)).toEqual(SPLIT.lines);
  expect(finding.block.line).toBe(SPLIT.lines[0]);
  expect(finding.block.text.slice(finding.span.start, finding.span.end)).toBe("ɪ");
  expect(finding.message).toMatch(
    new RegExp(`^‘i’ before ‘n’ is i in \\d+ entries, such as .+, but ɪ in ${SPLIT.lines.length}, such as \\w+,`),
  );
});

test("offers to mend all, but never unasked", () => {
  const { fixes = [] } = splitsOf(split)[0];
  expect(textAfter(split.lexicon, fixes[1].edits)).toBe(REGULAR);
  expect(fixes.map(({ safe }) => safe)).toEqual([undefined, undefined]);
});

test("takes in its members' own findings, unless it is off or the top entries are asked for", () => {
  const ownFindings = (selection: Selection) =>
    split
      .findings(selection)
      .filter(({ score, block }) => score !== undefined && SPLIT.lines.includes(block.line))
      .filter(({ fixes, entry }) => fixes?.[0]?.suggestion?.symbols.join() === entry?.symbols.join().replace("ɪ", "i"));
  expect(ownFindings({ threshold: 1e-9 })).toEqual([]);
  expect(ownFindings({ threshold: 1e-9, levels: { "split-convention": "off" } })).not.toEqual([]);
  expect(ownFindings({ top: 40 })).not.toEqual([]);
  expect(splitsOf(split, { top: 40 })).toEqual([]);
});

test("a mended entry leaves the group, and one just written stands alone", async () => {
  const analysis = await judged(SPLIT.text);
  const column = SPLIT.text.split("\n")[SPLIT.lines[0]].indexOf("ɪ");
  const sizes = () => splitsOf(analysis).map(({ members }) => members?.length);
  analysis.edit(rangeOf(SPLIT.lines[0], column, column + 1), "i");
  expect(sizes()).toEqual([SPLIT.lines.length - 1]);
  analysis.edit(rangeOf(SPLIT.lines[0], column, column + 1), "ɪ");
  expect(sizes()).toEqual([undefined, SPLIT.lines.length - 1]);
  expect(splitsOf(analysis)[0].message).toMatch(/^\w+ has ɪ where ‘i’ before ‘n’ is i in \d+ entries/);
});

test.each([
  ["a rule with a wider context", planted((word) => /^[^i]*[bdm]in/.test(word)).text],
  ["a sound far from the usual one", planted(atRandom(), "ɒ").text],
  ["words that are listed both ways", REGULAR + SPLIT.lines.map((i) => SPLIT.text.split("\n")[i]).join("\n")],
])("is quiet about %s", async (_, text) => {
  expect(splitsOf(await judged(text, { phoneSet: "ipa" })).map(({ message }) => message)).toEqual([]);
});

test("the members of a lexicon that is only learned from are not reported", async () => {
  expect(splitsOf(await judged("bacabo\tb a k a b o\n", {}, [SPLIT.text]))).toEqual([]);
});
