import { Option, type Command } from "commander";
import { InputError, shortened } from "../../core";
import { readModel } from "../engine/model-file";
import { predictFromLexicon, predictFromModel, type Predict, type PredictedWord } from "../engine/predict";
import { approachOf, withMethodOptions, type MethodOptions } from "./method";
import {
  compareOption,
  formatOption,
  hostOf,
  learnerOption,
  openAnalysis,
  positiveInteger,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, printJson, readInputLines } from "./terminal";

interface PredictOptions extends LexiconOptions, MethodOptions {
  readonly lexicon?: string;
  readonly model?: string;
  readonly learner: string;
  readonly nbest?: number;
  readonly lookup: boolean;
  readonly format: "text" | "json";
}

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
    .option("--no-lookup", "predict a word even if the lexicon lists it")
    .addOption(compareOption())
    .addOption(formatOption("the answers"));
  withLexiconOptions(withMethodOptions(command)).action(predict);
}

async function predict(given: readonly string[], options: PredictOptions, command: Command): Promise<void> {
  const answer = predictorOf(options, command);
  const words = await answer(given.length > 0 ? given : await readInputLines("the words"), options);
  for (const { word, reason } of words) if (reason !== undefined) note(`Cannot predict ${shortened(word)}: ${reason}.`);
  if (options.format === "json") printJson({ words });
  else print(words.flatMap(rowsOf).join("\n"));
}

function rowsOf({ word, candidates }: PredictedWord): string[] {
  if (candidates.length === 0) return [`${word}\t\t0`];
  return candidates.map(({ pronunciation, probability }) => `${word}\t${pronunciation}\t${probability}`);
}

function predictorOf(options: PredictOptions, command: Command): Predict {
  const { lexicon, model, learner } = options;
  if (lexicon !== undefined) {
    const approach = approachOf(options, command);
    return predictFromLexicon(openAnalysis(lexicon, options), approach, hostOf(options));
  }
  if (model === undefined) command.error("error: either --lexicon <file> or --model <file> is required");
  const saved = readModel(model);
  if (command.getOptionValueSource("learner") === "cli" && learner !== saved.model.learner) {
    throw new InputError(`${model}: The model is of ${saved.model.learner}, not ${learner}.`);
  }
  return predictFromModel(saved, hostOf(options));
}
