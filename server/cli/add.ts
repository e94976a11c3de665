import { Command } from "commander";
import { counted, parseAddition, shortened } from "../../core";
import { addEntries } from "../engine/add";
import { compareOption, hostOf, openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, readInputLines } from "./terminal";

export function addAdd(program: Command): void {
  const command = program
    .command("add")
    .description("add entries in place, in the file's form and order")
    .argument(
      "[word...]",
      "the words (default: lines on standard input: a word, word TAB phones, or a row of predict or missing)",
    )
    .requiredOption("--lexicon <file>", "the lexicon to add to")
    .addOption(compareOption());
  withLexiconOptions(command).action(
    async (words: readonly string[], options: LexiconOptions & { lexicon: string }) => {
      // The input comes first, since the command that writes it may still be reading the lexicon.
      const lines = words.length > 0 ? words : await readInputLines("the words");
      const additions = lines.map((line, i) => ({
        ...parseAddition(line),
        line: words.length > 0 ? undefined : i + 1,
      }));
      const { added, skipped } = await addEntries(openAnalysis(options.lexicon, options), additions, hostOf(options));
      print(added.map(({ word, pronunciation }) => `${word}\t${pronunciation}`).join("\n"));
      for (const { word, reason } of skipped) note(`Left out ${shortened(word)}: ${reason}.`);
      note(`${options.lexicon}: Added ${counted(added.length, "entry", "entries")}.`);
    },
  );
}
