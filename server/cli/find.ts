import { Command } from "commander";
import { findEntries, lineNumberOf, type Search } from "../../core";
import { openLexicon, withLexiconOptions, type LexiconOptions } from "./options";
import { print } from "./terminal";

export function addFind(program: Command): void {
  const command = program
    .command("find")
    .description("print the entries that match: line, word and phones")
    .argument("<file>", "the lexicon")
    .option("--word <regex>", "a regular expression for the word, in any case")
    .option("--phones <pattern>", "a pattern of phones, such as '[voiceless] Z #'");
  withLexiconOptions(command).action((path: string, options: LexiconOptions & Search) => {
    const { lexicon } = openLexicon(path, options);
    const entries = findEntries(lexicon, options);
    print(
      entries
        .map((entry) => `${lineNumberOf(entry)}\t${entry.headword}\t${lexicon.reader.join(entry.symbols)}`)
        .join("\n"),
    );
    if (entries.length === 0) process.exitCode = 1;
  });
}
