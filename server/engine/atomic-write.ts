import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../core/input-error";

/**
 * Creates or replaces a file so that a reader, or a crash, finds either all of the old content or all of the new.
 * A replaced file keeps its permissions and, where the system allows, its owner; a symbolic link to it stays one.
 */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new InputError("This is not an ordinary file.");
  // Renaming would replace even a read-only file.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  // In the same folder, because a rename is atomic only within one file system.
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${crypto.randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) inherit(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function inherit(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away, but any member of its group may keep it in that group.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      continue;
    }
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}
