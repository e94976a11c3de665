import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { appendTo } from "../../core/support/tally";
import { runCli, tsvRows, type CliOptions, type CliResult } from "../support/cli";
import { requireData } from "../support/data";

/** The fields of each line of a table. */
export type Table = readonly (readonly string[])[];

export function readTable(dataPath: string): string[][] {
  return tsvRows(readFileSync(requireData(dataPath), "utf8"));
}

export function tableText(table: Table): string {
  return table.map((fields) => `${fields.join("\t")}\n`).join("");
}

export async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "phonolint-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A command that fails must not yield a figure. */
export async function runOrThrow(args: readonly string[], options?: CliOptions): Promise<CliResult> {
  const result = await runCli(args, options);
  if (result.status !== 0) throw new Error(`${args[0]} failed: ${result.stderr}`);
  return result;
}

/** For a command that gives one answer a question. Each different question counts once, and any of its answers is right. */
export async function errorPercent(args: readonly string[], pairs: Table): Promise<number> {
  const answers = new Map<string, string[]>();
  for (const [question, answer] of pairs) appendTo(answers, question, answer);
  const { stdout } = await runOrThrow(args, { input: [...answers.keys()].join("\n") });
  const right = tsvRows(stdout).filter(([question, answer]) => answers.get(question)?.includes(answer));
  return 100 * (1 - right.length / answers.size);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function percentile95(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1];
}

export function secondsSince(start: number): number {
  return (performance.now() - start) / 1000;
}

/** Whether a quick fix offers a pronunciation for a bare word. */
export function isPrediction({ title }: { readonly title: string }): boolean {
  return title.startsWith("Pronounce as");
}
