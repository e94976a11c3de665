/** The only way to standard output and standard error, which ESLint enforces. */
import { fstatSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { InputError, splitLines } from "../../core";
import { decode } from "../engine/encoding";
import { aboutFile, fileError } from "../engine/files";
import type { Progress } from "../engine/host";
import { tidyOnSignal } from "./signals";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";
const STANDARD_OUTPUT = 1;
/** What a shell reports for a command that a closed pipe ended. */
const BROKEN_PIPE_STATUS = 141;

const COLOURS = { error: 31, warning: 33, info: 36, hint: 36, aside: 2 };
/** A terminal obeys these rather than shows them. Tabs and line ends do no harm. */
const UNPRINTABLE = /(?![\t\n]|\r\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Colour is kept apart from the text, so that nothing in a user's file can pass for it. */
export type Output = string | readonly (string | { readonly text: string; readonly colour: keyof typeof COLOURS })[];

/**
 * Writes control and direction characters as JSON does, so that JSON keeps its meaning. All that goes to a terminal
 * passes through here. Call it only for prose that should be safe in a log or a pager too.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A result that was printed, or a remark. */
export type Said = { readonly printed: Output } | { readonly noted: string };

let transcript: Said[] | undefined;

/** All that the work prints and notes, which the user sees as usual. */
export async function transcriptOf(work: () => Promise<void>): Promise<Said[]> {
  const said: Said[] = (transcript = []);
  await work().finally(() => (transcript = undefined));
  return said;
}

export function printsToTerminal(): boolean {
  return process.stdout.isTTY;
}

export function print(output: Output): void {
  transcript?.push({ printed: output });
  if (output.length > 0) write(typeof output === "string" ? `${output}\n` : [...output, "\n"]);
}

/** Every command's JSON has the version of its layout first. */
export function printJson(content: object): void {
  print(JSON.stringify({ version: 1, ...content }, undefined, 2));
}

/** Part of the result. A pipe or a file gets the text as it is. */
export function write(output: Output): void {
  writeBytes(rendered(output));
}

/** Nothing is escaped, so bytes from a user's file must not come here on their way to a terminal. */
export function writeBytes(text: string | Buffer): void {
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

function rendered(output: Output): string {
  const { stdout } = process;
  if (typeof output === "string") return stdout.isTTY ? printable(output) : output;
  const hasColours = stdout.isTTY && stdout.hasColors();
  const pieces = output.map((piece) => {
    if (typeof piece === "string") return rendered(piece);
    return hasColours ? `\x1b[${COLOURS[piece.colour]}m${rendered(piece.text)}\x1b[0m` : rendered(piece.text);
  });
  return pieces.join("");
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
  writeError(`phonolint: ${message}\n`);
}

/** Standard error is for people, wherever it leads. */
export function writeError(text: string): void {
  process.stderr.write((process.stderr.isTTY ? CLEAR_LINE : "") + printable(text));
}

/** Shows a progress bar while the work runs, if a person is watching. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work(() => undefined);
  const draw: Progress = (stage, fraction) => {
    const bar = "█".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "░");
    writeError(`${bar} ${Math.round(100 * fraction)}% ${stage}`.slice(0, (stderr.columns || 80) - 1));
  };
  const clear = (): void => writeError("");
  return tidyOnSignal(clear, () => work(draw).finally(clear));
}

/** The lines of standard input that are not blank. `what` names them, for when there is no input to read. */
export async function readInputLines(what: string): Promise<string[]> {
  if (process.stdin.isTTY) throw new InputError(`Give ${what} as arguments, or one a line on standard input.`);
  const bytes = await buffer(process.stdin);
  const { text } = aboutFile("standard input", () => decode(bytes));
  return splitLines(text).texts.flatMap((line) => line.trim() || []);
}
