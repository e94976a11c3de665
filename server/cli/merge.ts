import { Command } from "commander";
import { counted, InputError, listed, percent, shortened } from "../../core";
import { encode } from "../engine/encoding";
import { aboutFile } from "../engine/files";
import { mergeLexicons, mergeWithAncestor, writeLexiconAs } from "../engine/merge";
import { hostOf, openAnalysis, openLexicon, settingsOfFlags, withLexiconOptions, type LexiconOptions } from "./options";
import { note, write, writeBytes, printsToTerminal } from "./terminal";

interface MergeOptions extends LexiconOptions {
  readonly output?: string;
  readonly ancestor?: string;
}

const MOST_NAMED = 20;

export function addMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("print the lexicon with the words that only the others have, or merge two versions of it for git")
    .argument("<file>", "the lexicon")
    .argument("<other...>", "other lexicons, in any format and phone set")
    .option("--output <file>", "write the result here, instead of printing it")
    .option("--ancestor <file>", "the version that FILE and OTHER both come from: merge three-way, into FILE");
  withLexiconOptions(command).action(merge);
}

async function merge(path: string, others: readonly string[], options: MergeOptions): Promise<void> {
  const { ancestor, output } = options;
  if (ancestor !== undefined) {
    if (others.length > 1) throw new InputError("With --ancestor, give one other version.");
    const conflicts = mergeWithAncestor(
      openLexicon(path, options),
      others[0],
      ancestor,
      settingsOfFlags(options),
      note,
      output,
    );
    if (conflicts.length === 0) return;
    note(
      `Both sides changed ${counted(conflicts.length, "word")}, differently: ${listed(conflicts.slice(0, MOST_NAMED).map((word) => shortened(word)))}.`,
    );
    process.exitCode = 1;
    return;
  }
  const opened = openAnalysis(path, options);
  const { text, counts, unsure, skipped } = await mergeLexicons(opened, others, hostOf(options));
  if (output !== undefined) writeLexiconAs(opened.file, output, text);
  else if (printsToTerminal()) write(text);
  else writeBytes(aboutFile(path, () => encode(text, opened.file)));
  for (const each of counts) note(`${counted(each.words, "word")} came from ${each.path}.`);
  for (const { word, reason } of skipped.slice(0, MOST_NAMED)) note(`Left out ${shortened(word)}: ${reason}.`);
  if (skipped.length > MOST_NAMED) note(`Left out ${counted(skipped.length - MOST_NAMED, "more word")}.`);
  const rows = unsure
    .slice(0, MOST_NAMED)
    .map(({ word, pronunciation, probability }) => `\n  ${word}  ${pronunciation}  ${percent(probability)}`);
  if (rows.length > 0) note(`The least sure, to review:${rows.join("")}`);
}
