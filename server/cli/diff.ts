import { Command } from "commander";
import { diffAsData, diffAsText, diffLexicons } from "../../core";
import { noteSkipped } from "./convert";
import { formatOption, openLexicon, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printJson } from "./terminal";

export function addDiff(program: Command): void {
  const command = program
    .command("diff")
    .description("say what differs between two lexicons, by word")
    .argument("<old>", "a lexicon")
    .argument("<new>", "another, in any format and order")
    .addOption(formatOption("the differences"));
  withLexiconOptions(command).action(
    (oldPath: string, newPath: string, options: LexiconOptions & { format: string }) => {
      const [old, fresh] = [oldPath, newPath].map((path) => {
        const { lexicon } = openLexicon(path, options);
        noteSkipped(path, lexicon);
        return lexicon;
      });
      const diff = diffLexicons(old, fresh);
      if (diff.acrossPhoneSets)
        note("The two are in different phone sets, so only the words that differ by more than that are listed.");
      if (options.format === "json") printJson(diffAsData(old, fresh, diff));
      else print(diffAsText(old, fresh, diff));
      if ([diff.added, diff.removed, diff.changed, diff.annotated].some(({ length }) => length > 0))
        process.exitCode = 1;
    },
  );
}
