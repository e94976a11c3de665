import { Option, type Command } from "commander";
import { InputError, Rulebook, ruleLearners, rulesOf } from "../../core";
import { alignSnapshot, shortfall } from "../engine/learn";
import { inSteps } from "../engine/steps";
import { train } from "../engine/train";
import { methodsOf, settingOption, type MethodOptions } from "./method";
import {
  alignerOption,
  hostOf,
  openAnalysis,
  positiveInteger,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { print, printable, withProgress } from "./terminal";

interface RulesOptions extends LexiconOptions, MethodOptions {
  readonly learner: string;
  readonly top?: number;
}

export function addRules(program: Command): void {
  const names = ruleLearners.map(({ name }) => name);
  const command = program
    .command("rules")
    .description("print the spelling-to-sound rules learned from a lexicon")
    .argument("<file>", "the lexicon")
    .addOption(new Option("--learner <name>", "the method that finds the rules").choices(names).default(names[0]))
    .addOption(settingOption())
    .addOption(alignerOption())
    .option("--top <n>", "only the N rules that apply in the most words", positiveInteger);
  withLexiconOptions(command).action(printRules);
}

async function printRules(path: string, options: RulesOptions): Promise<void> {
  const [method] = methodsOf([options.learner], options);
  const { analysis } = openAnalysis(path, options);
  const snapshot = analysis.snapshot();
  const lack = shortfall(snapshot.entries.length, "explain");
  if (lack) throw new InputError(`${path}: ${lack} --learn-from adds a larger lexicon to learn from.`);
  const { run } = hostOf(options);
  const rules = await withProgress(async (progress) => {
    progress("Aligning letters and phones", 0);
    const corpus = await alignSnapshot(analysis, snapshot, run, options.aligner);
    progress("Extracting rules", 0.3);
    // Unless asked for letter groups, print the rules that the editor shows.
    const model = await train({ ...method, corpus, options: { groups: "no", ...method.options } }, run);
    return rulesOf(method.learner, model, analysis.lexicon, corpus);
  });
  const book = new Rulebook(snapshot.entries);
  if (options.top === undefined) await inSteps(book.writeAll(rules));
  else book.writeTop(rules, options.top);
  print(printable(book.lines.join("\n")));
}
