import { Command } from "commander";
import { counted, lineNumberOf, listed, rewrite, shortened, textAfter } from "../../core";
import { rewriteLexicon } from "../engine/files";
import { openLexicon, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print } from "./terminal";

interface RewriteOptions extends LexiconOptions {
  readonly rule: string;
  readonly word?: string;
  readonly write?: boolean;
}

export function addRewrite(program: Command): void {
  const command = program
    .command("rewrite")
    .description("show what a rule would change, or change it")
    .argument("<file>", "the lexicon")
    .requiredOption("--rule <rule>", "such as 'Z -> S / [voiceless] _ #'")
    .option("--word <regex>", "only in the words that match this regular expression")
    .option("--write", "change the file");
  withLexiconOptions(command).action(rewriteFile);
}

function rewriteFile(path: string, options: RewriteOptions): void {
  const file = openLexicon(path, options);
  const { lexicon } = file;
  const { changes, edits, merged, refused, newPhones } = rewrite(lexicon, options.rule, options.word);
  if (options.write && edits.length > 0) rewriteLexicon(file, textAfter(lexicon, edits));
  const { reader } = lexicon;
  print(
    Array.from(changes, ([entry, symbols]) =>
      [lineNumberOf(entry), entry.headword, reader.join(entry.symbols), reader.join(symbols)].join("\t"),
    ).join("\n"),
  );
  for (const [entry, reason] of refused)
    note(`${path}:${lineNumberOf(entry)}: ${shortened(entry.headword)} is left as it is: ${reason}.`);
  if (newPhones.length > 0) note(`New to this lexicon: ${listed(newPhones.map((phone) => shortened(phone)))}.`);
  const entries = counted(changes.size, "entry", "entries");
  const duplicates =
    merged.length > 0
      ? `, and ${options.write ? "merged" : "merge"} ${counted(merged.length, "duplicate")} that this makes`
      : "";
  note(
    options.write
      ? `${path}: Changed ${entries}${duplicates}.`
      : `The rule would change ${entries}${duplicates}.${changes.size > 0 ? " --write does it." : ""}`,
  );
}
