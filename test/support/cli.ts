import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import type { Evaluation } from "../../server/engine/evaluate";

/** From the working folder, because the benchmarks are bundled to another place. */
export let CLI = resolve("dist/cli.js");

/** While `work` runs, another build is the one that is run. */
export async function withCli<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const own = CLI;
  CLI = path;
  return work().finally(() => (CLI = own));
}

export interface CliOptions {
  readonly input?: string | Buffer;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface CliResult {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  /** The most resident memory of the whole process, its workers included. */
  readonly peakBytes: number;
}

const REPORT_PEAK = `
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, String(1024 * process.resourceUsage().maxRSS)));`;

/** Runs the built command to its end. */
export async function runCli(args: readonly string[], { input, cwd, env }: CliOptions = {}): Promise<CliResult> {
  const start = performance.now();
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const child = spawn(process.execPath, ["--import", preload, CLI, ...args], {
    cwd,
    env: { ...process.env, PHONOLINT_CACHE: "off", ...env },
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  // The command may end without reading its input.
  child.stdin.on("error", () => undefined).end(input);
  const outputs = [child.stdout, child.stderr, child.stdio[3] as Readable].map((stream) => text(stream));
  await once(child, "close");
  const [stdout, stderr, peak] = await Promise.all(outputs);
  const seconds = (performance.now() - start) / 1000;
  return {
    status: child.exitCode,
    signal: child.signalCode,
    stdout,
    stderr,
    seconds,
    peakBytes: peak === "" ? NaN : Number(peak),
  };
}

export interface JsonFinding {
  readonly rule: string;
  readonly severity: string;
  readonly line: number;
  readonly column: number;
  readonly word: string | null;
  readonly pronunciation: string | null;
  readonly score: number | null;
  readonly message: string;
  readonly suggestions: readonly { word: string; pronunciation: string }[];
}

export interface JsonFile {
  readonly path: string;
  readonly format: string;
  readonly encoding: string;
  readonly entries: number;
  readonly findings: readonly JsonFinding[];
}

/** What `check --format json` says of the first file. */
export async function checkAsJson(args: readonly string[], options?: CliOptions): Promise<JsonFile & CliResult> {
  const result = await runCli(["check", "--format", "json", ...args], options);
  if (result.status !== 0 && result.status !== 1) throw new Error(`check failed: ${result.stderr}`);
  return { ...result, ...(JSON.parse(result.stdout) as { files: JsonFile[] }).files[0] };
}

export async function evaluateAsJson(
  args: readonly string[],
  options?: CliOptions,
): Promise<CliResult & { results: Evaluation[] }> {
  const result = await runCli(["evaluate", "--format", "json", ...args], options);
  if (result.status !== 0) throw new Error(`evaluate failed: ${result.stderr}`);
  return { ...result, results: (JSON.parse(result.stdout) as { learners: Evaluation[] }).learners };
}

/** The fields of each line that is not empty. */
export function tsvRows(tsv: string): string[][] {
  return tsv.split(/\r?\n/).flatMap((line) => (line === "" ? [] : [line.split("\t")]));
}
