import type { Command } from "commander";
import { Alphabet } from "../../core/align/alphabet";
import type { Analysis } from "../../core/analysis";
import { LEAST_TO_JUDGE } from "../../core/knowledge";
import { learnerNamed } from "../../core/learners";
import { pronounce, type Pronounced } from "../../core/pronounce";
import { counted, shortened } from "../../core/support/wording";
import { alignSnapshot, shortfall } from "../engine/learn";
import { train } from "../engine/train";
import {
  learnerOption,
  openAnalysis,
  positiveInteger,
  startWorkers,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, readInputLines, withProgress } from "./terminal";

interface PredictOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly learner: string;
  readonly nbest?: number;
  readonly lookup: boolean;
}

/** A longer list would take long to search for, and hold only noise. */
const MOST_PREDICTIONS = 1000;

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("print word, phones and probability for each word")
    .argument("[word...]", "the words (default: one a line on standard input)")
    .requiredOption("--lexicon <file>", "the lexicon to learn from")
    .addOption(learnerOption())
    .option("--nbest <n>", "pronunciations for each word (default: 1, or all that are listed)", positiveInteger)
    .option("--no-lookup", "predict a word even if the lexicon lists it");
  withLexiconOptions(command).action(predict);
}

async function predict(given: readonly string[], options: PredictOptions): Promise<void> {
  const { analysis } = openAnalysis(options.lexicon, options);
  const words = given.length > 0 ? given : await readInputLines("the words");
  let guess: ((word: string) => Pronounced) | undefined;
  const lines: string[] = [];
  for (const word of words) {
    const listed = options.lookup ? analysis.lookUp(word).slice(0, options.nbest) : [];
    const { predictions, obstacle }: Pronounced =
      listed.length > 0
        ? { predictions: listed.map(({ symbols }) => ({ symbols, probability: 1 })) }
        : (guess ??= await guesser(analysis, options))(word);
    if (obstacle !== undefined) {
      note(`Cannot predict ${shortened(word)}: ${obstacle}.`);
      lines.push(`${word}\t\t0`);
    }
    for (const { symbols, probability } of predictions) {
      lines.push(`${word}\t${analysis.lexicon.reader.join(symbols)}\t${Number(probability.toPrecision(4))}`);
    }
  }
  print(lines.join("\n"));
}

async function guesser(analysis: Analysis, options: PredictOptions): Promise<(word: string) => Pronounced> {
  const snapshot = analysis.snapshot();
  const size = snapshot.entries.length;
  const lack = shortfall(size, "predict");
  if (lack) {
    note(`${options.lexicon}: ${lack} --learn-from adds a larger lexicon to learn from.`);
    return () => ({ predictions: [], obstacle: "there is too little to learn from" });
  }
  if (size < LEAST_TO_JUDGE)
    note(`${options.lexicon}: Predictions from ${counted(size, "entry", "entries")} are rough.`);
  const run = startWorkers(options);
  return withProgress(async (progress) => {
    progress("Aligning letters and phones", 0);
    const corpus = await alignSnapshot(analysis, snapshot, run);
    progress("Learning to predict", 0.5);
    const alphabet = new Alphabet(corpus);
    const learner = learnerNamed(options.learner);
    const predictor = learner.open(await train({ learner, corpus }, run), alphabet);
    return (word) => pronounce(predictor, alphabet, word, Math.min(options.nbest ?? 1, MOST_PREDICTIONS));
  });
}
