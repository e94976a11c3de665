import { expect, test } from "vitest";
import { Analysis } from "../../../core/analysis/analysis";
import { explain } from "../../../core/features/explain/explain";
import { jointNgram } from "../../../core/learners/joint-ngram";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { code, paragraph, toMarkdown, toPlainText } from "../../../core/support/rich-text";
import { finish } from "../../../core/support/steps";
import { aligned, judged, rangeOf } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

const LEXICON = toyLexicon(1500);
const SLIP = "bacabo\tb a m a b o\n";

test("ranks a slip first, underlines its phone and repairs it", async () => {
  const analysis = await judged(SLIP + LEXICON);
  const [finding] = analysis.findings({ top: 1 }).filter(({ score }) => score !== undefined);
  expect(finding.block.text.slice(finding.span.start, finding.span.end)).toBe("m");
  expect(finding.fixes?.slice(0, 2).map(({ title }) => title)).toEqual([
    "Replace with b a k a b o",
    "Add b a k a b o as a variant",
  ]);
  expect(finding.rule).toBe("rule-conflict");
});

test("no entry vouches for itself, however often it is repeated", async () => {
  const { models } = await judged(SLIP.repeat(20) + LEXICON);
  const predicted = () => models?.predict("bacabo", 1).predictions[0].symbols.join(" ");
  expect([models?.without("bacabo", predicted), predicted()]).toEqual(["b a k a b o", "b a m a b o"]);
});

test("an edited entry is judged at once", async () => {
  const analysis = await judged(SLIP + LEXICON);
  const worst = () =>
    analysis
      .findings({ top: 1 })
      .find(({ score }) => score !== undefined)
      ?.entry?.symbols.join(" ");
  analysis.edit(rangeOf(0, 11, 12), "d");
  expect(worst()).toBe("b a d a b o");
  analysis.edit(rangeOf(0, 11, 12), "k");
  expect(analysis.findings().filter(({ score }) => score !== undefined)).toEqual([]);
});

test("a small lexicon is judged with a large one behind it", async () => {
  expect((await judged(SLIP)).isJudged).toBe(false);
  const findings = (await judged(`${SLIP}dacado\td a k a d o\n`, {}, [LEXICON])).findings({ top: 5 });
  expect(findings.toSorted((a, b) => (b.score ?? 0) - (a.score ?? 0)).map(({ entry }) => entry?.headword)).toEqual([
    "bacabo",
    "dacado",
  ]);
});

test("an explanation gives the rule, its support and what it overrides", async () => {
  const analysis = await judged(LEXICON);
  const text = toPlainText(explain(analysis, { headword: "cita", symbols: ["s", "i", "t", "a"] }));
  expect(text).toMatch(/-c-i → \/s\/ {2}‘c’ before ‘i’ is s, in \d+ other words, such as .* Overrides -c- → \/k\//);
  expect(text).toContain("Predicted without this word: s i t a (99%, as written)");
});

test("users' text stays text in Markdown", () => {
  expect(toMarkdown([paragraph("[a](command:x) <img>", code("`x`"))])).toBe(
    "\\[a\\]\\(command\\:x\\) \\<img\\>`` `x` ``",
  );
});

test("a hover leaves out the held-out prediction until it can be had without a wait", () => {
  const analysis = new Analysis(new Lexicon(LEXICON));
  const corpus = aligned(LEXICON);
  const steps = analysis.adopt(analysis.snapshot(), { corpus, ngrams: jointNgram.train(corpus) });
  const hover = () => toPlainText(explain(analysis, analysis.lexicon.entries()[0]));
  while (!analysis.models) steps.next();
  expect(hover()).not.toContain("Predicted");
  finish(steps);
  expect(hover()).toMatch(/Predicted without this word: .*as written/);
});
