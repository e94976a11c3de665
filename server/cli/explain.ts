import type { Command } from "commander";
import type { Example } from "../../core/align/corpus";
import { explain } from "../../core/explain";
import { toPlainText } from "../../core/passages";
import { learn, shortfall } from "../engine/learn";
import { openAnalysis, startWorkers, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printable, withProgress } from "./terminal";

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("show a word's alignment, its prediction, and the rule for each letter")
    .argument("<word...>", "the words, listed or new")
    .requiredOption("--lexicon <file>", "the lexicon to learn from");
  withLexiconOptions(command).action(explainWords);
}

async function explainWords(words: readonly string[], options: LexiconOptions & { lexicon: string }): Promise<void> {
  const { analysis } = openAnalysis(options.lexicon, options);
  await withProgress((progress) => learn(analysis, "explain", startWorkers(options), progress));
  const lack = shortfall(analysis.snapshot().entries.length, "explain");
  if (lack) note(`${options.lexicon}: ${lack}`);
  const entries = words.flatMap((headword): readonly Example[] => {
    const listed = analysis.lookUp(headword);
    return listed.length > 0 ? listed : [{ headword, symbols: [] }];
  });
  print(printable(entries.map((entry) => toPlainText(explain(analysis, entry))).join("\n\n\n")));
}
