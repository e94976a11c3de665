import { relative } from "node:path";
import { Option, type Command } from "commander";
import { counted, InputError, number, SEVERITIES, withoutKnown, type Severity } from "../../core";
import { readBaseline } from "../engine/baseline-file";
import { checkLexicon } from "../engine/check";
import { Config, CONFIG_NAME } from "../engine/config/config";
import { readVerdicts } from "../engine/reviewed-file";
import { changedSince } from "../engine/since";
import { fix, showFixes } from "./fix";
import {
  corpusOption,
  hostOf,
  openAnalysis,
  targetOption,
  withEvidenceOptions,
  withLexiconOptions,
  withSelectionOptions,
  type LexiconOptions,
} from "./options";
import { replayOr } from "./replay";
import { reporters, type CheckedFile } from "./reporters";
import { note, print } from "./terminal";

interface CheckOptions extends LexiconOptions {
  readonly format: keyof typeof reporters;
  readonly top?: number;
  readonly threshold?: number;
  readonly learn: boolean;
  readonly since?: string;
  readonly baseline?: string;
  readonly corpus?: string[];
  readonly fix?: boolean;
  readonly dryRun?: boolean;
  readonly failOn: Severity | "never";
}

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("report faults and the entries most likely wrong")
    .argument("[file...]", "the lexicons to check (default: those that phonolint.json lists)")
    .addOption(
      new Option("--format <format>", "how to print the findings").choices(Object.keys(reporters)).default("text"),
    )
    .option("--since <revision>", "only entries added or changed since this git revision")
    .addOption(targetOption("also report what this tool would refuse or misread"))
    .option("--baseline <json>", "leave out the findings that this earlier --format json has")
    .addOption(corpusOption())
    .option("--fix", "first apply the fixes that need no judgement, in place")
    .option("--dry-run", "with --fix: only print the change as a diff, and write nothing")
    .addOption(
      new Option("--fail-on <level>", "exit with 1 at or above this level")
        .choices([...SEVERITIES, "never"])
        .default("error"),
    );
  withLexiconOptions(withEvidenceOptions(withSelectionOptions(command))).action(
    async (named: readonly string[], options: CheckOptions) => {
      const paths = named.length > 0 ? named : listedPaths();
      if (options.dryRun) {
        if (!options.fix) throw new InputError("--dry-run shows what --fix would change, so it needs --fix.");
        for (const path of paths) showFixes(openAnalysis(path, options), readVerdicts(path, note));
        return;
      }
      // What these options do depends on more than the files.
      const isRepeatable =
        options.cache &&
        options.learn &&
        !options.fix &&
        (options.since ?? options.baseline ?? options.corpus) === undefined;
      await (isRepeatable ? replayOr(paths, options, () => check(paths, options)) : check(paths, options));
    },
  );
}

async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const host = hostOf(options, options.learn);
  const checked: CheckedFile[] = [];
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  let changedCount = 0;
  for (const path of paths) {
    const opened = openAnalysis(path, options);
    const verdicts = readVerdicts(path, note);
    // Before any fix is written, so that a wrong revision leaves the file as it is.
    let only = options.since === undefined ? undefined : changedSince(opened.file, options.since);
    const current = options.fix ? fix(opened, verdicts) : opened;
    const { file, analysis } = current;
    if (options.since !== undefined && file !== opened.file) only = changedSince(file, options.since);
    changedCount += only?.entries.size ?? 0;
    const request = {
      top: options.top,
      threshold: options.threshold,
      learn: options.learn,
      only,
      verdicts,
      corpus: options.corpus,
    };
    const found = await checkLexicon(current, request, host);
    checked.push({
      ...file,
      analysis,
      findings: baseline ? withoutKnown(file.lexicon, found, baseline(path, paths.length === 1)) : found,
    });
  }
  const findings = checked.flatMap((file) => file.findings);
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(options.failOn as Severity) + 1);
  process.exitCode = findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
  print(reporters[options.format](checked));
  if (options.format === "text") {
    const entries = checked.reduce((sum, file) => sum + file.lexicon.entryCount, 0);
    const all = counted(entries, "entry", "entries");
    const scope =
      options.since === undefined ? all : `the ${number(changedCount)} of ${all} new or changed since ${options.since}`;
    note(`${counted(findings.length, baseline ? "new finding" : "finding")} in ${scope}.`);
  }
}

function listedPaths(): string[] {
  const config = Config.above(".");
  if (!config) throw new InputError(`Name the files to check, or list them in a ${CONFIG_NAME}.`);
  const paths = config.listedFiles();
  if (paths.length === 0) throw new InputError(`${config.path}: No file matches its "lexicons".`);
  return paths.map((path) => relative(".", path));
}
