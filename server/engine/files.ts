import { readFileSync } from "node:fs";
import { InputError } from "../../core/input-error";
import { Lexicon, type ReadOptions } from "../../core/lexicon";
import { decode } from "./encoding";

export interface FileOptions extends ReadOptions {
  readonly encoding?: string;
}

export interface LexiconFile {
  readonly path: string;
  readonly encoding: string;
  readonly lexicon: Lexicon;
}

export function readLexicon(path: string, options: FileOptions = {}): LexiconFile {
  return aboutFile(path, () => {
    const { text, encoding } = decode(readFileSync(path), options.encoding);
    return { path, encoding, lexicon: new Lexicon(text, options) };
  });
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
  ENOSPC: "The disk is full.",
};

/** Turns whatever goes wrong with a file into a message that names it. */
export function aboutFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && code === undefined) throw error;
    throw new InputError(`${path}: ${CAUSES[code ?? ""] ?? message}`);
  }
}
