import { expect } from "vitest";
import { alignCorpus } from "../../core/align/aligned-corpus";
import { Alphabet } from "../../core/align/alphabet";
import { buildCorpus } from "../../core/align/corpus";
import { Analysis } from "../../core/analysis/analysis";
import type { Finding, Rule } from "../../core/checks/finding";
import { fixesOf } from "../../core/features/fix/fixes-of";
import type { Learner, Options } from "../../core/learners/learner";
import { SymbolFormatter } from "../../core/learners/symbol-formatter";
import { textAfter } from "../../core/lexicon/edits";
import { Lexicon, type ReadOptions } from "../../core/lexicon/lexicon";
import { learn } from "../../server/engine/learn";
import type { Run } from "../../server/engine/pool";
import { tasks } from "../../server/engine/tasks";

export function surveyed(text: string, options?: ReadOptions, references: string[] = []) {
  const analysis = new Analysis(
    new Lexicon(text, options),
    references.map((other) => new Lexicon(other)),
  );
  Array.from(analysis.structural.survey());
  return analysis;
}

/** Runs the workers' tasks on this thread. */
export const runHere: Run = async (task, ...args) => (tasks[task] as (...args: unknown[]) => never)(...args);

export async function judged(text: string, options?: ReadOptions, references: string[] = []) {
  const analysis = surveyed(text, options, references);
  await learn(analysis, "judge", runHere, () => undefined);
  return analysis;
}

export function aligned(text: string) {
  const lexicon = new Lexicon(text, { format: "tsv" });
  return alignCorpus(buildCorpus(lexicon.entries(), lexicon.notation));
}

/** A learner's model of a table, with what it takes to predict and to explain. */
export function trainedOn<Model>(learner: Learner<Model>, text: string, options: Options = {}) {
  const corpus = aligned(text);
  const alphabet = new Alphabet(corpus);
  const model = learner.train(corpus, options);
  const formatter = new SymbolFormatter(new Lexicon(text, { format: "tsv" }), alphabet);
  return { alphabet, model, predictor: learner.open(model, alphabet), formatter };
}

/** Each entry as `headword: symbols`. */
export function entriesOf(text: string, options?: ReadOptions) {
  return new Lexicon(text, options).entries().map(({ headword, symbols }) => `${headword}: ${symbols.join(" ")}`);
}

/** Expects the rule to underline just what stands between « and », and returns its findings. */
export function expectFindings(rule: Rule, marked: string, options?: ReadOptions) {
  const analysis = surveyed(marked.replace(/[«»]/g, ""), options);
  const findings = analysis.findings().filter((finding) => finding.rule === rule.name);
  const underlined = analysis.lexicon.blocks.map((block) =>
    findings
      .filter((finding) => finding.block === block)
      .reduceRight(
        (text, { span: { start, end } }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
        block.text + block.lineEnd,
      ),
  );
  expect(underlined.join("")).toBe(marked);
  return findings;
}

/** The text after the first fix of the rule's first finding. */
export function fixed(rule: Rule, text: string, options?: ReadOptions) {
  const analysis = surveyed(text, options);
  const [finding] = analysis.findings().filter(({ rule: name }) => name === rule.name);
  return textAfter(analysis.lexicon, fixesOf(analysis, finding)[0].edits);
}

export function rangeOf(line: number, from: number, to = from, lastLine = line) {
  return { start: { line, character: from }, end: { line: lastLine, character: to } };
}

/** The finding's line, with its underline between « and ». */
export function withUnderline({ block: { text }, span: { start, end } }: Finding) {
  return `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
}
