import type { Command } from "commander";
import type { Example } from "../../core/align/corpus";
import { explain } from "../../core/explain";
import { toPlainText } from "../../core/passages";
import { needsTraining, USUAL_REASONERS } from "../../core/reasons";
import { knowledgeCache } from "../engine/cache";
import { learn, shortfall } from "../engine/learn";
import { trainReasoner } from "../engine/reasoners";
import { learnersOption } from "./method";
import { openAnalysis, startWorkers, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printable, withProgress } from "./terminal";

interface ExplainOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly learner?: readonly string[];
}

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("show a word's alignment, its prediction, and the rule for each letter")
    .argument("<word...>", "the words, listed or new")
    .requiredOption("--lexicon <file>", "the lexicon to learn from")
    .addOption(learnersOption("a method whose reasons to show", USUAL_REASONERS.names.join()));
  withLexiconOptions(command).action(explainWords);
}

async function explainWords(words: readonly string[], options: ExplainOptions): Promise<void> {
  const { analysis, settings } = openAnalysis(options.lexicon, options);
  const names = [...new Set(options.learner ?? settings.learners ?? USUAL_REASONERS.names)];
  const run = startWorkers(options);
  const ready = await withProgress(async (progress) => {
    await learn(analysis, "explain", run, progress, { cache: options.cache ? knowledgeCache() : undefined });
    const corpus = analysis.learned?.joint.corpus;
    if (!corpus) return [];
    progress("Training the other learners", 0.5);
    return Promise.all(
      names.filter(needsTraining).map(async (name) => [name, await trainReasoner(name, corpus, run)] as const),
    );
  });
  const reasoners = { names, ready: new Map(ready) };
  const lack = shortfall(analysis.snapshot().entries.length, "explain");
  if (lack) note(`${options.lexicon}: ${lack}`);
  const entries = words.flatMap((headword): readonly Example[] => {
    const listed = analysis.lookUp(headword);
    return listed.length > 0 ? listed : [{ headword, symbols: [] }];
  });
  print(
    printable(
      entries.map((entry) => toPlainText(explain(analysis, entry, undefined, undefined, reasoners))).join("\n\n\n"),
    ),
  );
}
