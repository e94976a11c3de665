import { accessSync, constants, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { counted, InputError } from "../../core";
import { aboutFile } from "../engine/files";
import { shortfall } from "../engine/learn";
import { savedModelOf, writeModel } from "../engine/model-file";
import { isFileName } from "../engine/references";
import { defaultMethod, trainOn } from "../engine/train";
import { byteSize } from "./evaluation-tables";
import { alignerOf, approachOf, withMethodOptions, type MethodOptions } from "./method";
import { hostOf, learnerOption, openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
import { note } from "./terminal";

interface TrainOptions extends LexiconOptions, MethodOptions {
  readonly output: string;
  readonly learner: string;
}

export function addTrain(program: Command): void {
  const command = program
    .command("train")
    .description("save a model, for predict --model")
    .argument("<file>", "the lexicon")
    .requiredOption("--output <model>", "the file to write")
    .addOption(learnerOption());
  withLexiconOptions(withMethodOptions(command)).action(saveModel);
}

async function saveModel(path: string, options: TrainOptions, command: Command): Promise<void> {
  const { method } = approachOf(options, command);
  const { analysis, settings } = openAnalysis(path, options);
  const size = analysis.snapshot().entries.length;
  const lack = shortfall(size, "predict");
  if (lack) throw new InputError(`${path}: ${lack} --learn-from adds a larger lexicon to learn from.`);
  checkOutput(options.output, [path, ...(settings.learnFrom ?? [])].filter(isFileName));
  const trained = await trainOn(analysis, method ?? defaultMethod(size), alignerOf(options), {
    ...hostOf(options),
    usesCache: false,
  });
  const bytes = writeModel(options.output, savedModelOf(trained, analysis, method !== undefined));
  note(
    `${options.output}: Saved ${trained.learner}, learned from ${counted(size, "entry", "entries")} (${byteSize(bytes)}).`,
  );
}

/** Before the training, which may take minutes. */
function checkOutput(path: string, lexicons: readonly string[]): void {
  aboutFile(path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (!statSync(dirname(path), { throwIfNoEntry: false })) throw new InputError("There is no such folder.");
    if (old && !old.isFile()) throw new InputError("This is not an ordinary file.");
    if (lexicons.map((lexicon) => statSync(lexicon)).some(({ dev, ino }) => dev === old?.dev && ino === old.ino)) {
      throw new InputError("This is a lexicon that is being learned from. Name another file for the model.");
    }
    accessSync(old ? path : dirname(path), constants.W_OK);
  });
}
