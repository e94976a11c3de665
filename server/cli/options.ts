import { InvalidArgumentError, Option, type Command } from "commander";
import {
  aligners,
  DEFAULT_ALIGNER,
  DEFAULT_THRESHOLD,
  formats,
  learners,
  parseColumns,
  phoneSets,
  stressChoices,
  targets,
  type Columns,
} from "../../core";
import { LANGUAGE_TAG, type LexiconSettings } from "../engine/config/schema";
import type { LexiconFile } from "../engine/files";
import { defaultJobs, MOST_DEFAULT_JOBS, type Host } from "../engine/host";
import { openFile, openWithReferences, type Opened } from "../engine/open";
import { WorkerPool } from "../engine/pool";
import { note, withProgress } from "./terminal";

interface ReadingFlags {
  readonly inputFormat?: string;
  readonly encoding?: string;
  readonly phoneSet?: string;
  readonly columns?: Columns;
  readonly phoneList?: string;
  readonly language?: string;
  readonly target?: string;
}

/** The options of every command that reads a lexicon. */
export interface LexiconOptions extends ReadingFlags {
  readonly learnFrom?: string[];
  readonly compareWith?: string[];
  readonly thorough?: boolean;
  readonly jobs?: number;
  readonly cache: boolean;
}

export function withLexiconOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--input-format <format>", "the lexicon's format (default: detected)").choices(
        formats.map(({ id }) => id),
      ),
    )
    .option("--encoding <name>", "the lexicon's encoding (default: detected)")
    .addOption(
      new Option("--phone-set <set>", "the lexicon's phone set (default: detected)").choices(
        phoneSets.map(({ id }) => id),
      ),
    )
    .option(
      "--columns <roles>",
      "which column or key holds what, as in word=2,pronunciation=ipa (default: detected)",
      parseColumns,
    )
    .option("--phone-list <file>", "the only phones allowed (default: Kaldi's or Sphinx's list beside the lexicon)")
    .option(
      "--language <tag>",
      "the lexicon's language, such as en or de-AT, for number words and a voice",
      languageTag,
    )
    .option("--learn-from <file>", "also learn from this lexicon, without checking it; may be repeated", collect)
    .option("--jobs <n>", `worker threads (default: one a core, up to ${MOST_DEFAULT_JOBS})`, positiveInteger)
    .option("--no-cache", "neither read nor write stored results");
}

export function targetOption(help: string): Option {
  return new Option("--target <tool>", help).choices(targets.map(({ id }) => id));
}

function languageTag(text: string): string {
  if (!LANGUAGE_TAG.test(text)) throw new InvalidArgumentError("It must be a tag such as en or de-AT.");
  return text;
}

export function compareOption(): Option {
  const help = "a second opinion: another lexicon of the language, or espeak:VOICE; may be repeated";
  return new Option("--compare-with <file>", help).argParser(collect);
}

/** The options of every command that ranks entries. */
export function withEvidenceOptions(command: Command): Command {
  return command.addOption(compareOption()).option("--thorough", "also weigh the evidence that takes minutes to learn");
}

export function learnerOption(): Option {
  const names = learners.map(({ name }) => name);
  return new Option("--learner <name>", "predict by look-up and this method alone")
    .choices(names)
    .default(names[0], "the best for the lexicon's size");
}

/** Its value is the learner's option `stress`: see `learnerNamed`. */
export function stressOption(): Option {
  return new Option("--stress <method>", "how stress is predicted, where the lexicon marks it")
    .choices(stressChoices)
    .default(stressChoices[0]);
}

export function alignerOption(): Option {
  return new Option("--aligner <name>", "the method that matches letters with phones")
    .choices(Object.keys(aligners))
    .default(DEFAULT_ALIGNER);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The settings that the flags give. */
export function settingsOfFlags(flags: Partial<LexiconOptions>): LexiconSettings {
  const { inputFormat, encoding, phoneSet, learnFrom, compareWith, thorough, columns, phoneList, language, target } =
    flags;
  return {
    format: inputFormat,
    encoding,
    phoneSet,
    learnFrom,
    compareWith,
    thorough,
    columns,
    phoneList,
    language,
    target,
  };
}

export function openAnalysis(path: string, options: LexiconOptions): Opened {
  return openWithReferences(path, settingsOfFlags(options), note);
}

export function openLexicon(path: string, flags: ReadingFlags): LexiconFile {
  return openFile(path, settingsOfFlags(flags), note);
}

export function jobsOf({ jobs }: LexiconOptions): number {
  return jobs ?? defaultJobs();
}

/** `ahead` starts the workers at once, for a command that is sure to need them soon. */
export function hostOf(options: LexiconOptions, ahead = false): Host {
  const pool = new WorkerPool(jobsOf(options), { tell: note });
  if (ahead) pool.startAhead();
  return { run: pool.runner(), usesCache: options.cache, notify: note, withProgress };
}

/** For a command that prints either text or the same answers as data. */
export function formatOption(what: string): Option {
  return new Option("--format <format>", `how to print ${what}`).choices(["text", "json"]).default("text");
}

function fraction(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0 && Number(text) <= 1))
    throw new InvalidArgumentError("It must be from 0 to 1.");
  return Number(text);
}

export function corpusOption(): Option {
  return new Option(
    "--corpus <text...>",
    "transcripts: order the findings by score times how often they have the word",
  );
}

/** The options that choose the findings. */
export function withSelectionOptions(command: Command): Command {
  return command
    .option("--top <n>", "the N entries most likely wrong, whatever the threshold", positiveInteger)
    .option("--threshold <score>", `the least score of a learned finding (default: ${DEFAULT_THRESHOLD})`, fraction)
    .option("--no-learn", "structural findings only");
}
