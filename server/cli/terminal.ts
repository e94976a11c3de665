import { fstatSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { InputError } from "../../core/input-error";
import { splitLines } from "../../core/text";
import { decode } from "../engine/encoding";
import { aboutFile, fileError } from "../engine/files";
import type { Progress } from "../engine/learn";
import { tidyOnSignal } from "./signals";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";
const STANDARD_OUTPUT = 1;
/** What a shell reports for a command that a closed pipe ended. */
const BROKEN_PIPE_STATUS = 141;

/** Control characters in a user's file would otherwise be commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");
}

/** A result that was printed, or a remark. */
export type Said = { readonly printed: string } | { readonly noted: string };

let transcript: Said[] | undefined;

/** All that the work prints and notes, which the user sees as usual. */
export async function transcriptOf(work: () => Promise<void>): Promise<Said[]> {
  const said: Said[] = (transcript = []);
  await work().finally(() => (transcript = undefined));
  return said;
}

export function print(text: string): void {
  transcript?.push({ printed: text });
  if (text !== "") write(`${text}\n`);
}

/** Part of the result, as it is. */
export function write(text: string): void {
  if (fstatSync(STANDARD_OUTPUT).isFile()) {
    // The stream would pass in silence over a write that a full disk cut short.
    aboutFile("standard output", () => {
      writeFileSync(STANDARD_OUTPUT, text);
    });
    return;
  }
  process.stdout.write(text);
  // The event would come only after a loop that prints had run to its end.
  if (process.stdout.errored) endForOutput(process.stdout.errored);
}

export function endWhenOutputFails(): void {
  process.stdout.on("error", endForOutput);
  // The result may not be known yet, so the status must not say that all is well.
  process.stderr.on("error", ({ code }: NodeJS.ErrnoException) => {
    process.exit(code === "EPIPE" ? (process.exitCode ?? BROKEN_PIPE_STATUS) : 2);
  });
}

function endForOutput(error: NodeJS.ErrnoException): never {
  // A reader that has had enough, such as `head`, is no failure.
  if (error.code === "EPIPE") process.exit();
  note(fileError("standard output", error).message);
  process.exit(2);
}

/** A remark that is not part of the result. */
export function note(message: string): void {
  transcript?.push({ noted: message });
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}phonolint: ${printable(message)}\n`);
}

/** Shows a progress bar while the work runs, if a person is watching. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => undefined);
  const draw: Progress = (stage, fraction) => {
    const bar = "█".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "░");
    stderr.write(CLEAR_LINE + `${bar} ${Math.round(100 * fraction)}% ${stage}`.slice(0, (stderr.columns || 80) - 1));
  };
  const clear = (): void => {
    stderr.write(CLEAR_LINE);
  };
  return tidyOnSignal(clear, () => work(draw).finally(clear));
}

/** The lines of standard input that are not blank. `what` names them, for when there is no input to read. */
export async function readInputLines(what: string): Promise<string[]> {
  if (process.stdin.isTTY) throw new InputError(`Give ${what} as arguments, or one a line on standard input.`);
  const bytes = await buffer(process.stdin);
  const { text } = aboutFile("standard input", () => decode(bytes));
  return splitLines(text).texts.flatMap((line) => line.trim() || []);
}
