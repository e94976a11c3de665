import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../core";
import { writeAtomically } from "../engine/atomic-write";
import { checkLexicon } from "../engine/check";
import { aboutFile } from "../engine/files";
import { shortfall } from "../engine/learn";
import { reportPage } from "../engine/report";
import { readVerdicts } from "../engine/reviewed-file";
import { hostOf, openAnalysis, withEvidenceOptions, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, withProgress } from "./terminal";

interface ReportOptions extends LexiconOptions {
  readonly output?: string;
}

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("write a web page of a lexicon's findings, accuracy, sounds and rules")
    .argument("<file>", "the lexicon")
    .option("--output <file>", "where to write the page (default: standard output)");
  withLexiconOptions(withEvidenceOptions(command)).action(report);
}

async function report(path: string, options: ReportOptions): Promise<void> {
  const { output } = options;
  const opened = openAnalysis(path, options);
  const { analysis, settings } = opened;
  if (output !== undefined) checkOutput(output, [path, ...(settings.learnFrom ?? []), ...(settings.compareWith ?? [])]);
  const host = hostOf(options);
  const findings = await checkLexicon(opened, { learn: true, verdicts: readVerdicts(path, note) }, host);
  const caveat = shortfall(analysis.snapshot().entries.length, "judge");
  const page = await withProgress((progress) => {
    progress("Measuring accuracy", 0.97);
    return reportPage({ name: basename(path), analysis, findings, caveat }, host.run);
  });
  if (output === undefined) print(page);
  else aboutFile(output, () => writeAtomically(output, page));
}

/** Before the long work, and so that a slip of the hand cannot cost a lexicon. */
function checkOutput(output: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    return stats && `${stats.dev} ${stats.ino}`;
  };
  aboutFile(output, () => {
    if (identity(dirname(output)) === undefined) throw new InputError("There is no such folder.");
    const existing = identity(output);
    if (existing !== undefined && inputs.map(identity).includes(existing)) {
      throw new InputError("The report would replace a lexicon. Name another file.");
    }
  });
}
