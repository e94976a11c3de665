import { expect, test } from "vitest";
import { explain } from "../../../../core/features/explain/explain";
import { toPlainText } from "../../../../core/support/rich-text";
import { judged } from "../../../support/fixtures";
import { toyLexicon } from "../../../support/toy-language";

const analysis = await judged(`${toyLexicon(200)}bacoba\tb a s o b a\n`);
const shown = (names: string[], ready = new Map()) =>
  toPlainText(explain(analysis, analysis.lookUp("bacoba")[0], { explainers: { names, ready } }));

test("joint-ngram gives its reasons without the word, and only the chosen learners speak", () => {
  const text = shown(["joint-ngram"]);
  expect(text).toContain("joint-ngram predicts b a k o b a");
  expect(text).toMatch(/sound +b +a +k +o +b +a\n +what precedes( +\d+%){6}\n +what follows( +\d+%){6}$/);
  expect(text).not.toContain("→");
});

test("a learner that is not ready says why", () => {
  const text = shown(["ensemble", "lstm"], new Map([["lstm", { failure: "out of memory" }]]));
  expect(text).toMatch(/ensemble is still learning…\n\nlstm could not learn this lexicon: out of memory$/);
});
