import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { Analysis } from "../../core/analysis";
import { formats } from "../../core/formats";
import { learners } from "../../core/learners";
import { readLexicon, type LexiconFile } from "../engine/files";
import { WorkerPool, type Run } from "../engine/pool";

/** The options of every command that reads a lexicon. */
export interface LexiconOptions {
  readonly inputFormat?: string;
  readonly encoding?: string;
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
    .option("--learn-from <file>", "also learn from this lexicon, without checking it; may be repeated", collect)
    .option("--jobs <n>", `worker threads (default: one a core, up to ${MOST_DEFAULT_JOBS})`, positiveInteger)
    .option("--no-cache", "neither read nor write stored results");
}

export function learnerOption(): Option {
  const names = learners.map(({ name }) => name);
  return new Option("--learner <name>", "the method that predicts").choices(names).default(names[0]);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function openAnalysis(path: string, options: LexiconOptions): { file: LexiconFile; analysis: Analysis } {
  const file = readLexicon(path, { format: options.inputFormat, encoding: options.encoding });
  // Learning from the file itself would let its entries vouch for themselves.
  const others = (options.learnFrom ?? []).filter((other) => resolve(other) !== resolve(path));
  const references = others.map((other) => readLexicon(other).lexicon);
  return { file, analysis: new Analysis(file.lexicon, references) };
}

export function startWorkers({ jobs }: LexiconOptions): Run {
  return new WorkerPool(jobs ?? Math.min(MOST_DEFAULT_JOBS, availableParallelism())).runner();
}
