import { Option, type Command } from "commander";
import { DEFAULT_ALIGNER } from "../../core/align";
import { InputError } from "../../core/input-error";
import { LEAST_TO_JUDGE } from "../../core/knowledge";
import { jointNgram } from "../../core/learners/joint-ngram";
import { stressChoices } from "../../core/learners/stress";
import { pronouncerOf, type TrainedModel } from "../../core/learners/trained";
import { pronunciationsOf } from "../../core/listed-words";
import type { Pronounced } from "../../core/pronounce";
import { joinWith } from "../../core/spacing";
import { counted, shortened } from "../../core/support/wording";
import { knowledgeCache } from "../engine/cache";
import { shortfall } from "../engine/learn";
import { readModel } from "../engine/model-file";
import { encodePlainData } from "../engine/plain-data";
import type { Run } from "../engine/pool";
import { pronounceAll } from "../engine/pronounce-all";
import { usualModel } from "../engine/train";
import { methodsOf, trainWithProgress, withMethodOptions, type MethodOptions } from "./method";
import {
  learnerOption,
  openAnalysis,
  positiveInteger,
  startWorkers,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, readInputLines, withProgress } from "./terminal";

interface PredictOptions extends LexiconOptions, MethodOptions {
  readonly lexicon?: string;
  readonly model?: string;
  readonly learner: string;
  readonly nbest?: number;
  readonly lookup: boolean;
}

/** A lexicon, or a model saved from one. */
interface Source {
  lookUp(word: string): string[];
  join(symbols: readonly string[]): string;
  guess(words: readonly string[]): Promise<Pronounced[]>;
}

/** A longer list would take long to search for, and hold only noise. */
const MOST_PREDICTIONS = 1000;
/** So few words are done before workers would have opened the model. */
const MOST_WITHOUT_WORKERS = 200;

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("print word, phones and probability for each word")
    .argument("[word...]", "the words (default: one a line on standard input)")
    .option("--lexicon <file>", "the lexicon to learn from")
    .addOption(
      new Option("--model <file>", "a model that train saved, instead of a lexicon").conflicts([
        "lexicon",
        "learnFrom",
        "option",
        "aligner",
        "pinyin",
        "stress",
      ]),
    )
    .addOption(learnerOption())
    .option("--nbest <n>", "pronunciations for each word (default: 1, or all that are listed)", positiveInteger)
    .option("--no-lookup", "predict a word even if the lexicon lists it");
  withLexiconOptions(withMethodOptions(command)).action(predict);
}

async function predict(given: readonly string[], options: PredictOptions, command: Command): Promise<void> {
  const source = sourceOf(options, command);
  const words = given.length > 0 ? given : await readInputLines("the words");
  const listed = words.map((word) => (options.lookup ? source.lookUp(word).slice(0, options.nbest) : []));
  const unlisted = words.filter((_, i) => listed[i].length === 0);
  const guesses = unlisted.length > 0 ? await source.guess(unlisted) : [];
  let next = 0;
  const lines = words.flatMap((word, i) => {
    if (listed[i].length > 0) return listed[i].map((phones) => `${word}\t${phones}\t1`);
    const { predictions, obstacle } = guesses[next++];
    if (obstacle === undefined) {
      return predictions.map(
        ({ symbols, probability }) => `${word}\t${source.join(symbols)}\t${Number(probability.toPrecision(4))}`,
      );
    }
    note(`Cannot predict ${shortened(word)}: ${obstacle}.`);
    return `${word}\t\t0`;
  });
  print(lines.join("\n"));
}

function sourceOf(options: PredictOptions, command: Command): Source {
  if (options.lexicon !== undefined) return fromLexicon(options.lexicon, options);
  if (options.model === undefined) command.error("error: either --lexicon <file> or --model <file> is required");
  return fromModel(options.model, options, command.getOptionValueSource("learner") === "cli");
}

function fromLexicon(path: string, options: PredictOptions): Source {
  const [method] = methodsOf([options.learner], options);
  const { analysis } = openAnalysis(path, options);
  const { reader } = analysis.lexicon;
  return {
    lookUp: (word) => analysis.lookUp(word).map(({ symbols }) => reader.join(symbols)),
    join: (symbols) => reader.join(symbols),
    async guess(words) {
      const size = analysis.snapshot().entries.length;
      const lack = shortfall(size, "predict");
      if (lack) {
        note(`${path}: ${lack} --learn-from adds a larger lexicon to learn from.`);
        return words.map(() => ({ predictions: [], obstacle: "there is too little to learn from" }));
      }
      if (size < LEAST_TO_JUDGE) note(`${path}: Predictions from ${counted(size, "entry", "entries")} are rough.`);
      const run = startWorkers(options);
      const model = isUsual(options)
        ? await withProgress((progress) =>
            usualModel(method, analysis, run, progress, options.cache ? knowledgeCache() : undefined),
          )
        : await trainWithProgress(analysis, method, options, run);
      return guessAll(model, words, options, run);
    },
  };
}

/** Whether the method is the one that `check` and the editor learn too. */
function isUsual({ learner, aligner, pinyin, stress }: PredictOptions): boolean {
  return learner === jointNgram.name && aligner === DEFAULT_ALIGNER && !pinyin && stress === stressChoices[0];
}

function fromModel(path: string, options: PredictOptions, isLearnerNamed: boolean): Source {
  const { model, encoded } = readModel(path);
  if (isLearnerNamed && options.learner !== model.learner) {
    throw new InputError(`${path}: The model is of ${model.learner}, not ${options.learner}.`);
  }
  return {
    lookUp: (word) => pronunciationsOf(model.listed, word),
    join: (symbols) => joinWith(model.spacing, symbols),
    guess: (words) => guessAll(model, words, options, startWorkers(options), encoded),
  };
}

async function guessAll(
  model: TrainedModel,
  words: readonly string[],
  { nbest = 1 }: PredictOptions,
  run: Run,
  encoded?: Uint8Array,
): Promise<Pronounced[]> {
  const count = Math.min(nbest, MOST_PREDICTIONS);
  if (words.length <= MOST_WITHOUT_WORKERS) {
    const pronounce = pronouncerOf(model);
    return words.map((word) => pronounce(word, count));
  }
  return withProgress((progress) =>
    pronounceAll(encoded ?? encodePlainData(model), words, count, run, (done) => {
      progress("Predicting", done);
    }),
  );
}
