import { InvalidArgumentError, Option, type Command } from "commander";
import {
  counted,
  foldSplits,
  holdsNames,
  InputError,
  isSpokenWord,
  learners,
  LEAST_TO_PREDICT,
  splitOff,
  wordCountOf,
  type Analysis,
  type Split,
} from "../../core";
import { evaluate, growing, type Evaluation } from "../engine/evaluate";
import { evaluationAsJson, evaluationAsText } from "./evaluation-tables";
import { learnersOption, methodsOf, withMethodOptions, type MethodOptions } from "./method";
import {
  formatOption,
  hostOf,
  jobsOf,
  openAnalysis,
  openLexicon,
  positiveInteger,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, withProgress } from "./terminal";

interface EvaluateOptions extends LexiconOptions, MethodOptions {
  readonly test?: string;
  readonly folds: number;
  readonly learner?: readonly string[];
  readonly nbest: number;
  readonly curve?: boolean;
  readonly format: "text" | "json";
}

const MOST = 100;

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("measure how well learners predict words that they have not seen")
    .argument("<file>", "the lexicon")
    .option("--test <file>", "test on this lexicon's words, instead of cross-validating")
    .addOption(
      new Option("--folds <k>", "cross-validate in K folds").argParser(countFrom(2)).default(10).conflicts("test"),
    )
    .addOption(learnersOption("a method to measure", learners[0].name))
    .option("--nbest <n>", "the length of the list for n-best accuracy", countFrom(1), 5)
    .option("--curve", "also learn from a half of the words, a quarter, and so on")
    .addOption(formatOption("the figures"));
  withLexiconOptions(withMethodOptions(command)).action(printEvaluation);
}

async function printEvaluation(path: string, options: EvaluateOptions): Promise<void> {
  const methods = methodsOf(options.learner ?? [learners[0].name], options);
  const { analysis } = openAnalysis(path, options);
  const { test, nbest, pinyin, aligner: named } = options;
  const aligner = pinyin ?? named;
  const splits = splitsOf(path, analysis, options);
  const least = Math.min(...splits.map(({ train }) => train.length));
  if (least < LEAST_TO_PREDICT) {
    const left = counted(least, "entry is", "entries are");
    throw new InputError(
      `${path}: Without the test words, ${left} left to learn from, and it takes ${LEAST_TO_PREDICT}.`,
    );
  }
  const whole = { methods, splits, notation: analysis.lexicon.notation, aligner, nbest, abreast: jobsOf(options) };
  const experiments = options.curve ? growing(whole) : [whole];
  const { run } = hostOf(options);
  const rounds: Evaluation[][] = [];
  await withProgress(async (progress) => {
    for (const experiment of experiments) {
      const evaluations = await evaluate(experiment, run, (stage, fraction) => {
        progress(stage, (rounds.length + fraction) / experiments.length);
      });
      rounds.push(evaluations);
    }
  });
  const results = rounds[rounds.length - 1].map((evaluation, i) => ({
    ...evaluation,
    curve: options.curve ? rounds.map((round) => round[i]) : undefined,
  }));
  const comparison = {
    path,
    test,
    folds: test === undefined ? options.folds : undefined,
    nbest,
    results,
    ofNames: holdsNames(analysis.lexicon),
  };
  print(options.format === "json" ? evaluationAsJson(comparison) : evaluationAsText(comparison));
}

function splitsOf(path: string, analysis: Analysis, options: EvaluateOptions): Split[] {
  const { entries, ownCount } = analysis.snapshot();
  const { test, folds } = options;
  const phoneSet = analysis.lexicon.notation.phoneSet?.id;
  const tested =
    test === undefined
      ? entries.slice(0, ownCount)
      : openLexicon(test, { ...options, phoneSet })
          .lexicon.entries()
          .filter(isSpokenWord);
  if (tested.length === 0) throw new InputError(`${test ?? path}: The lexicon has no entries to test.`);
  if (test === undefined) return foldSplits(tested, entries, folds);
  const split = splitOff(tested, entries);
  const shared = wordCountOf(entries) - wordCountOf(split.train);
  if (shared > 0) note(`${path}: Not learning from ${counted(shared, "word")} that ${test} also has.`);
  return [split];
}

function countFrom(least: number): (text: string) => number {
  return (text) => {
    const count = positiveInteger(text);
    if (count < least || count > MOST) throw new InvalidArgumentError(`It must be from ${least} to ${MOST}.`);
    return count;
  };
}
