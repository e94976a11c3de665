import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Lexicon, type ReadOptions } from "../../core/lexicon/lexicon";
import { InputError, type InputFault } from "../../core/support/input-error";
import { writeAtomically } from "./atomic-write";
import { decode, encode, type Encoded } from "./encoding";

const MOST_MEGABYTES = 128;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
export const BUILTIN_CMUDICT = "builtin:cmudict";
const CHUNK_BYTES = 2 ** 16;

export interface FileOptions extends ReadOptions {
  readonly encoding?: string;
}

export interface LexiconFile extends Encoded {
  readonly path: string;
  readonly lexicon: Lexicon;
  /** For a person: what was guessed or could not be decoded. */
  readonly doubt?: string;
}

export function readLexicon(path: string, options: FileOptions = {}): LexiconFile {
  return aboutFile(path, () => {
    const { text, isGuess, ...decoded } = decode(unpacked(readBytes(builtinPath(path) ?? path)), options.encoding);
    return { ...decoded, path, lexicon: new Lexicon(text, { ...options, guessedEncoding: isGuess }) };
  });
}

/** Gives the file a new text, in its own encoding. */
export function rewriteLexicon(file: LexiconFile, text: string): void {
  const { after } = rewrittenBytes(file, text);
  aboutFile(`${file.path} was left as it is`, () => writeAtomically(file.path, after));
}

/** The file as it is, and as it would be with a new text. Refuses if any other byte would change, or has changed. */
export function rewrittenBytes(file: LexiconFile, text: string): { before: Buffer; after: Buffer } {
  const { path, encoding, lexicon } = file;
  return aboutFile(`${path} was left as it is`, () => {
    if (builtinPath(path) !== undefined)
      throw new InputError('It is part of phonolint. "phonolint convert" prints a copy.');
    const onDisk = readBytes(path);
    if (isGzip(onDisk)) throw new InputError("A compressed file is only read. Unpack it first.");
    if (decode(onDisk, encoding).text !== lexicon.text) throw new InputError("It has changed since it was read.");
    const isDamaged = !/^utf/i.test(encoding) && lexicon.text.includes("\uFFFD");
    if (isDamaged || !encode(lexicon.text, file).equals(onDisk)) {
      throw new InputError(`Some of its bytes would not survive being written as ${encoding}.`);
    }
    return { before: onDisk, after: encode(text, file) };
  });
}

/** Where the package keeps a lexicon such as `builtin:cmudict`; `undefined` for the name of a file. */
function builtinPath(name: string): string | undefined {
  if (!name.startsWith("builtin:")) return undefined;
  if (name !== BUILTIN_CMUDICT) throw new InputError(`The only built-in lexicon is ${BUILTIN_CMUDICT}.`);
  return join(__dirname, "cmudict.dict.gz");
}

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What a gzip file holds. Other containers are refused by name. */
export function unpacked(bytes: Buffer): Buffer {
  const start = bytes.toString("latin1", 0, 2000);
  if (
    start.startsWith("\xD0\xCF\x11\xE0") ||
    (start.startsWith("PK\x03\x04") && /xl\/|\[Content_Types\]|_rels|docProps|opendocument\.spreadsheet/.test(start))
  )
    throw new InputError("This is a workbook, which is not read. Save its sheet as CSV in UTF-8, and open that.");
  if (start.startsWith("PK\x03\x04") || start.startsWith("\xFD7zXZ") || /^BZh\d1AY/.test(start))
    throw new InputError("This is an archive. Unpack it first: only gzip is read as it is.");
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch (error) {
    if (error instanceof RangeError) checkSize(Infinity);
    throw new InputError("This gzip file is damaged, or cut short.");
  }
}

/** Refuses a file past the size limit without reading it. */
export function readBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    checkSize(stats.size);
    return stats.isFile() ? readFileSync(descriptor) : readStream(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A pipe tells its size only by ending. */
function readStream(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks: Buffer[] = [];
  for (let size = 0, count; (count = readSync(descriptor, buffer)) > 0;) {
    checkSize((size += count));
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  return Buffer.concat(chunks);
}

function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new InputError(`The file is larger than the limit of ${MOST_MEGABYTES} MB.`);
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
  EROFS: "The disk is read-only.",
  ENOSPC: "The disk is full.",
  EDQUOT: "The disk quota is used up.",
  EFBIG: "The system allows no file of this size.",
  ELOOP: "Its symbolic links go round in a circle.",
};

/** Turns whatever goes wrong with a file into a message that names it. */
export function aboutFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(path, error as Error);
  }
}

/** An error that is neither the input's nor the system's is a bug, and stays as it is. */
export function fileError(path: string, error: NodeJS.ErrnoException): Error {
  if (!(error instanceof InputError) && error.code === undefined) return error;
  const message = CAUSES[error.code ?? ""] ?? error.message;
  const { file = path, line, cause = message }: InputFault = error instanceof InputError ? error : {};
  return new InputError(`${path}: ${message}`, { file, line, cause });
}
