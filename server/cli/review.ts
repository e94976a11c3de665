import { Command, Option } from "commander";
import { counted, InputError, number } from "../../core";
import { checkLexicon, CORPUS_POOL } from "../engine/check";
import { exportSheet, importSheet, ReviewSitting } from "../engine/review";
import { readVerdicts } from "../engine/reviewed-file";
import {
  corpusOption,
  hostOf,
  openAnalysis,
  withEvidenceOptions,
  withLexiconOptions,
  withSelectionOptions,
  type LexiconOptions,
} from "./options";
import { reviewInTerminal } from "./review-terminal";
import { note, printsToTerminal } from "./terminal";

interface ReviewOptions extends LexiconOptions {
  readonly export?: string;
  readonly import?: string;
  readonly top?: number;
  readonly threshold?: number;
  readonly learn: boolean;
  readonly corpus?: string[];
}

export function addReview(program: Command): void {
  const command = program
    .command("review")
    .description("decide on the findings one by one, in the terminal or in a spreadsheet")
    .argument("<file>", "the lexicon")
    .addOption(new Option("--export <sheet>", "write the findings to this CSV file").conflicts("import"))
    .option("--import <sheet>", "apply the decisions of this CSV file")
    .addOption(corpusOption());
  withLexiconOptions(withEvidenceOptions(withSelectionOptions(command))).action(review);
}

async function review(path: string, options: ReviewOptions): Promise<void> {
  if ((options.export ?? options.import) === undefined && !(process.stdin.isTTY && printsToTerminal()))
    throw new InputError("review needs a terminal. Without one, use --export and --import.");
  const opened = openAnalysis(path, options);
  if (options.import !== undefined) {
    const { fixedCount, verdicts, faults } = await importSheet(opened, options.import, note);
    for (const { row, message } of faults) note(`${options.import}: Row ${row} is not applied: ${message}.`);
    note(`${path}: Fixed ${counted(fixedCount, "entry", "entries")}, and marked ${number(verdicts.length)} right.`);
    if (faults.length > 0) process.exitCode = 1;
    return;
  }
  const { top, threshold = opened.settings.threshold, learn, corpus } = options;
  const verdicts = readVerdicts(path, note);
  const findings = await checkLexicon(opened, { top, threshold, learn, corpus, verdicts }, hostOf(options, learn));
  if (options.export === undefined) {
    const selection = {
      top: top && Math.max(2 * top, corpus ? CORPUS_POOL : 0),
      threshold,
      verdicts,
      levels: opened.settings.rules,
    };
    await reviewInTerminal(opened, new ReviewSitting(opened, findings, selection));
    return;
  }
  exportSheet(opened, findings, options.export);
  note(
    `${options.export}: Wrote ${counted(findings.filter(({ entry }) => entry).length, "finding")}. As the decision, write fix, right or a pronunciation.`,
  );
}
