import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option, type Command } from "commander";
import { aligners, DEFAULT_ALIGNER } from "../../core/align";
import { Analysis } from "../../core/analysis";
import { formats } from "../../core/formats";
import { InputError } from "../../core/input-error";
import { admitReferences } from "../../core/references";
import { finish } from "../../core/support/steps";
import { learners } from "../../core/learners";
import { stressChoices } from "../../core/learners/stress";
import { phoneSets } from "../../core/phones";
import { settingsOf } from "../engine/config/config";
import type { LexiconSettings } from "../engine/config/schema";
import { readLexicon, type LexiconFile } from "../engine/files";
import { WorkerPool, type Run } from "../engine/pool";
import { referencePaths } from "../engine/references";
import { note } from "./terminal";

interface ReadingFlags {
  readonly inputFormat?: string;
  readonly encoding?: string;
  readonly phoneSet?: string;
}

/** The options of every command that reads a lexicon. */
export interface LexiconOptions extends ReadingFlags {
  readonly learnFrom?: readonly string[];
  readonly jobs?: number;
  readonly cache: boolean;
}

/** Past this, more workers cost memory and save little. */
const MOST_DEFAULT_JOBS = 8;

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
    .option("--learn-from <file>", "also learn from this lexicon, without checking it; may be repeated", collect)
    .option("--jobs <n>", `worker threads (default: one a core, up to ${MOST_DEFAULT_JOBS})`, positiveInteger)
    .option("--no-cache", "neither read nor write stored results");
}

export function learnerOption(): Option {
  const names = learners.map(({ name }) => name);
  return new Option("--learner <name>", "the method that predicts").choices(names).default(names[0]);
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

export interface Opened {
  readonly file: LexiconFile;
  readonly analysis: Analysis;
  readonly settings: LexiconSettings;
}

export function openAnalysis(path: string, options: LexiconOptions): Opened {
  const settings = settingsOf(path);
  const file = openLexicon(path, options, settings);
  const others = referencePaths(path, [...(options.learnFrom ?? []), ...(settings.learnFrom ?? [])]);
  const sources = others.map((name) => ({ name, lexicon: openLexicon(name, {}).lexicon }));
  const references = finish(admitReferences(file.lexicon, sources)).map(({ reference, notice }) => {
    if (!reference) throw new InputError(notice);
    if (notice !== undefined) note(notice);
    return reference;
  });
  return { file, settings, analysis: new Analysis(file.lexicon, references) };
}

/** A flag overrides phonolint.json, which overrides detection. */
export function openLexicon(path: string, flags: ReadingFlags, settings = settingsOf(path)): LexiconFile {
  const file = readLexicon(path, {
    format: flags.inputFormat ?? settings.format,
    encoding: flags.encoding ?? settings.encoding,
    phoneSet: flags.phoneSet ?? settings.phoneSet,
  });
  if (file.doubt !== undefined) note(`${path}: ${file.doubt}`);
  return file;
}

export function jobsOf({ jobs }: LexiconOptions): number {
  return jobs ?? Math.min(MOST_DEFAULT_JOBS, availableParallelism());
}

/** `ahead` is for a command that is sure to need them soon. */
export function startWorkers(options: LexiconOptions, ahead = false): Run {
  const pool = new WorkerPool(jobsOf(options), { tell: note });
  if (ahead) pool.startAhead();
  return pool.runner();
}
