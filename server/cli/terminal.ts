import { buffer } from "node:stream/consumers";
import { InputError } from "../../core/input-error";
import { splitLines } from "../../core/text";
import { decode } from "../engine/encoding";
import { aboutFile } from "../engine/files";
import type { Progress } from "../engine/learn";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Control characters in a user's file would otherwise be commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");
}

export function print(text: string): void {
  if (text !== "") process.stdout.write(`${text}\n`);
}

/** A remark that is not part of the result. */
export function note(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}phonolint: ${printable(message)}\n`);
}

/** Shows a progress bar while the work runs, if a person is watching. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => undefined);
  try {
    return await work((stage, fraction) => {
      const bar = "█".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "░");
      stderr.write(CLEAR_LINE + `${bar} ${Math.round(100 * fraction)}% ${stage}`.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}

/** The lines of standard input that are not blank. `what` names them, for when there is no input to read. */
export async function readInputLines(what: string): Promise<string[]> {
  if (process.stdin.isTTY) throw new InputError(`Give ${what} as arguments, or one a line on standard input.`);
  const bytes = await buffer(process.stdin);
  const { text } = aboutFile("standard input", () => decode(bytes));
  return splitLines(text).texts.flatMap((line) => line.trim() || []);
}
