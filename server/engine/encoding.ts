import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../core/input-error";

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** Strict UTF-8 first, unless the file has a byte-order mark or `encoding` is given. */
export function decode(bytes: Buffer, encoding?: string): Decoded {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new InputError(`There is no encoding "${encoding as string}". Try utf-8, utf-16le, latin1 or shift_jis.`);
  }
  encoding ??= detectEncoding(bytes);
  return { text: iconv.decode(bytes, encoding), encoding };
}

function detectEncoding(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.includes(0)) throw new InputError("This is not a text file.");
  return isUtf8(bytes) ? "utf-8" : "iso-8859-1";
}

/** How VS Code names an encoding. */
export function editorEncoding(encoding: string): string {
  return encoding.replace(/[^a-z\d]/g, "");
}
