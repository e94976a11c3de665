import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../core/support/input-error";
import { codePointName, number, shortened } from "../../core/support/wording";
import { guessCodePage } from "./code-pages";

/** All that it takes to turn a text into the same bytes again. */
export interface Encoded {
  readonly encoding: string;
  readonly hasBom: boolean;
}

export interface Decoded extends Encoded {
  /** Without the byte-order mark. */
  readonly text: string;
  /** For a person: that the encoding is a guess, or that some bytes do not fit it. */
  readonly doubt?: string;
  readonly isGuess: boolean;
}

const BOM = "\uFEFF";
const REPLACEMENT = "\uFFFD";
/** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const MARKED = ["utf-8", "utf-32le", "utf-32be", "utf-16le", "utf-16be"];
const HEAD_BYTES = 4096;
const STRETCH_BYTES = 2 ** 14;
const SAMPLE_CHARACTERS = 100_000;
export const REMEDY = 'name the encoding with --encoding, or with "encoding" in phonolint.json';

/** The encoding is the one named, else that of a byte-order mark, else UTF-16, a declared one, UTF-8 or a guess. */
export function decode(bytes: Buffer, named?: string): Decoded {
  const known = named === undefined ? evidentEncoding(bytes) : namedEncoding(bytes, named);
  const encoding = known ?? guessCodePage(tellingPart(bytes));
  const whole = toText(bytes, encoding);
  const hasBom = whole.startsWith(BOM);
  const text = hasBom ? whole.slice(1) : whole;
  const doubt = known ? damageIn(text, bytes, encoding) : guessNote(text, encoding);
  return { text, encoding, hasBom, doubt, isGuess: known === undefined };
}

/** Refuses a text that the encoding cannot hold, where the library would write `?`. */
export function encode(text: string, { encoding, hasBom }: Encoded): Buffer {
  const whole = hasBom ? BOM + text : text;
  const bytes = iconv.encode(whole, encoding, { addBOM: false });
  const back = toText(bytes, encoding);
  if (back === whole) return bytes;
  let offset = 0;
  while (back[offset] === whole[offset]) offset++;
  const [character] = whole.slice(offset, offset + 2);
  throw new InputError(
    `Line ${lineAt(whole, offset)} would hold ${character} (${codePointName(character)}), which ${encoding} lacks.`,
  );
}

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(base64|hex)$/.test(plainName(name));
}

/** How VS Code names an encoding. */
export function editorEncoding(encoding: string): string {
  const name = plainName(encoding);
  return name === "latin1" ? "iso88591" : name.replace(/^cp(?=125)/, "windows").replace(/^(sjis|cp932)$/, "shiftjis");
}

/** With any byte-order mark. Node's own decoders spare loading the library, and its Latin-1 gives compact strings. */
function toText(bytes: Buffer, encoding: string): string {
  const name = editorEncoding(encoding);
  if (name === "utf8") return bytes.toString();
  return name === "iso88591" ? bytes.toString("latin1") : iconv.decode(bytes, encoding, { stripBOM: false });
}

function plainName(encoding: string): string {
  return encoding.toLowerCase().replace(/[^a-z\d]/g, "");
}

function namedEncoding(bytes: Buffer, name: string): string {
  if (!isEncoding(name)) {
    throw new InputError(`There is no encoding "${name}". Try utf-8, utf-16le, latin1, windows-1250 or shift_jis.`);
  }
  // These names leave the byte order open, and it must be known to write the file back.
  if (!/^utf(16|32)$/.test(plainName(name))) return name;
  return markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? `${name}le`;
}

function evidentEncoding(bytes: Buffer): string | undefined {
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (unicode) return unicode;
  if (isBinary(bytes)) throw new InputError("This is not a text file.");
  // An editor that saves as UTF-8 leaves an old declaration standing.
  if (!isAscii(bytes) && isUtf8(bytes)) return "utf-8";
  return declaredEncoding(bytes) ?? (isMostlyUtf8(bytes) ? "utf-8" : undefined);
}

/** A stray NUL in a text is a finding on its line. Other files have many control characters. */
function isBinary(bytes: Buffer): boolean {
  const first = bytes.indexOf(0);
  if (first < 0) return false;
  const near = bytes.subarray(Math.max(0, first - HEAD_BYTES), first + HEAD_BYTES);
  const controls = near.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return controls > Math.max(1, near.length / 100) || !near.includes(10);
}

function markedEncoding(bytes: Buffer): string | undefined {
  // No mark starts with another byte.
  if (![0x00, 0xef, 0xfe, 0xff].includes(bytes[0])) return undefined;
  return MARKED.find((encoding) => {
    const mark = iconv.encode(BOM, encoding, { addBOM: false });
    return mark.equals(bytes.subarray(0, mark.length));
  });
}

/** In any script, the separators and line ends are ASCII, which leaves a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (bytes.length % 2 !== 0 || !head.includes(0)) return undefined;
  const separators = (encoding: string): number => {
    const text = iconv.decode(head, encoding);
    return /[^\P{Cc}\t\r\n]/u.test(text) ? 0 : (text.match(/[ \t\r\n,;]/g)?.length ?? 0);
  };
  const [little, big] = [separators("utf-16le"), separators("utf-16be")];
  return little === big ? undefined : little > big ? "utf-16le" : "utf-16be";
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(bytes.toString("latin1", 0, 200))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (name === undefined || /^utf(16|32)/.test(plainName(name))) return undefined;
  if (isEncoding(name)) return name.toLowerCase();
  throw new InputError(`Line 1 declares the encoding "${name}", which is unknown. Please ${REMEDY}.`);
}

/** The bytes less their long stretches of ASCII lines, which say nothing of the encoding. */
function tellingPart(bytes: Buffer): Buffer {
  const parts: Buffer[] = [];
  for (let start = 0; start < bytes.length;) {
    const part = bytes.subarray(start, (start = bytes.indexOf("\n", start + STRETCH_BYTES) + 1 || bytes.length));
    if (!isAscii(part)) parts.push(part);
  }
  return Buffer.concat(parts);
}

/** Text in a code page seldom makes a valid UTF-8 sequence, so a few bad bytes among good ones are damage. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  let [good, bad] = [0, 0];
  for (const [run] of tellingPart(bytes)
    .toString("latin1")
    .matchAll(/[\x80-\xFF]{1,1000}/g)) {
    for (const character of Buffer.from(run, "latin1").toString("utf8")) {
      if (character === REPLACEMENT) bad++;
      else good++;
    }
    if (good + bad >= SAMPLE_CHARACTERS) break;
  }
  return good > bad || (good === 1 && bad === 1);
}

function damageIn(text: string, bytes: Buffer, encoding: string): string | undefined {
  const offset = text.indexOf(REPLACEMENT);
  if (offset < 0 || (plainName(encoding) === "utf8" && isUtf8(bytes))) return undefined;
  return `Line ${lineAt(text, offset)} has bytes that are not ${encoding}; they are read as ${REPLACEMENT}. Mend them, or ${REMEDY}.`;
}

function guessNote(text: string, encoding: string): string {
  const offset = text.search(/[\x80-\uFFFF]/);
  const around = text.slice(Math.max(0, offset - 30), offset + 30);
  const word = /[^\s,;"<>]*\P{ASCII}[^\s,;"<>]*/u.exec(around)?.[0] ?? "";
  return `Read as ${encoding}, as in ${shortened(word)} on line ${lineAt(text, offset)}. If that is wrong, ${REMEDY}.`;
}

function lineAt(text: string, offset: number): string {
  return number(1 + (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0));
}
