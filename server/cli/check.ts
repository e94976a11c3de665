import { InvalidArgumentError, Option, type Command } from "commander";
import { SEVERITIES, type Severity } from "../../core/checks/finding";
import { DEFAULT_THRESHOLD } from "../../core/checks/learned-findings";
import { counted } from "../../core/support/wording";
import { learn, shortfall } from "../engine/learn";
import { inSteps } from "../engine/steps";
import { openAnalysis, positiveInteger, startWorkers, withLexiconOptions, type LexiconOptions } from "./options";
import { reporters, type CheckedFile } from "./reporters";
import { note, print, withProgress } from "./terminal";

interface CheckOptions extends LexiconOptions {
  readonly format: keyof typeof reporters;
  readonly top?: number;
  readonly threshold?: number;
  readonly learn: boolean;
  readonly failOn: Severity | "never";
}

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("report faults and the entries most likely wrong")
    .argument("<file...>", "the lexicons to check")
    .addOption(
      new Option("--format <format>", "how to print the findings").choices(Object.keys(reporters)).default("text"),
    )
    .option("--top <n>", "the N entries most likely wrong, whatever the threshold", positiveInteger)
    .option("--threshold <score>", `the least score of a learned finding (default: ${DEFAULT_THRESHOLD})`, fraction)
    .option("--no-learn", "structural findings only")
    .addOption(
      new Option("--fail-on <level>", "exit with 1 at or above this level")
        .choices([...SEVERITIES, "never"])
        .default("error"),
    );
  withLexiconOptions(command).action(check);
}

async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const run = startWorkers(options);
  const checked: CheckedFile[] = [];
  for (const path of paths) {
    const { file, analysis } = openAnalysis(path, options);
    const learning = options.learn && withProgress((progress) => learn(analysis, "judge", run, progress));
    await inSteps(analysis.structural.survey());
    await learning;
    const lack = shortfall(analysis.snapshot().entries.length, "judge");
    if (file.lexicon.entryCount === 0) note(`${path}: The lexicon has no entries.`);
    else if (options.learn && lack)
      note(`${path}: ${lack} Only its structure was checked; --learn-from adds a larger lexicon to learn from.`);
    checked.push({ ...file, analysis, findings: analysis.findings(options) });
  }

  const findings = checked.flatMap((file) => file.findings);
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(options.failOn as Severity) + 1);
  process.exitCode = findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
  print(reporters[options.format](checked));
  if (options.format === "text") {
    const entries = checked.reduce((sum, file) => sum + file.lexicon.entryCount, 0);
    note(`${counted(findings.length, "finding")} in ${counted(entries, "entry", "entries")}.`);
  }
}

function fraction(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0 && Number(text) <= 1))
    throw new InvalidArgumentError("It must be from 0 to 1.");
  return Number(text);
}
