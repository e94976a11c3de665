import type { Command } from "commander";
import { DEFAULT_EXPLAINERS, explain, explanationAsData, needsTraining, toPlainText, type Example } from "../../core";
import { modelCache } from "../engine/cache";
import { trainExplainer } from "../engine/explainers";
import { learn, shortfall } from "../engine/learn";
import { learnersOption } from "./method";
import { formatOption, hostOf, openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printable, printJson, withProgress } from "./terminal";

interface ExplainOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly learner?: readonly string[];
  readonly format: "text" | "json";
}

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("show a word's alignment, its prediction, and the rule for each letter")
    .argument("<word...>", "the words, listed or new")
    .requiredOption("--lexicon <file>", "the lexicon to learn from")
    .addOption(learnersOption("a method whose reasons to show", DEFAULT_EXPLAINERS.names.join()))
    .addOption(formatOption("the answers"));
  withLexiconOptions(command).action(explainWords);
}

async function explainWords(words: readonly string[], options: ExplainOptions): Promise<void> {
  const { analysis, settings } = openAnalysis(options.lexicon, options);
  const names = [...new Set(options.learner ?? settings.learners ?? DEFAULT_EXPLAINERS.names)];
  const { run } = hostOf(options);
  const ready = await withProgress(async (progress) => {
    await learn(analysis, "explain", run, progress, { cache: options.cache ? modelCache() : undefined });
    const corpus = analysis.models?.joint.corpus;
    if (!corpus) return [];
    progress("Training the other learners", 0.5);
    return Promise.all(
      names.filter(needsTraining).map(async (name) => [name, await trainExplainer(name, corpus, run)] as const),
    );
  });
  const explainers = { names, ready: new Map(ready) };
  const lack = shortfall(analysis.snapshot().entries.length, "explain");
  if (lack) note(`${options.lexicon}: ${lack}`);
  const entries = words.flatMap((headword): readonly Example[] => {
    const listed = analysis.lookUp(headword);
    return listed.length > 0 ? listed : [{ headword, symbols: [] }];
  });
  if (options.format === "json")
    printJson({ words: entries.map((entry) => explanationAsData(analysis, entry, explainers)) });
  else print(printable(entries.map((entry) => toPlainText(explain(analysis, entry, { explainers }))).join("\n\n\n")));
}
