import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../core/support/input-error";
import { newDraftPath, removeDraft, sweepDrafts } from "./drafts";

const LONGEST_WAIT_MS = 700;

type Content = Uint8Array | string;

/** An update takes milliseconds, so a writer that takes this long loses its turn. */
const TURN_MS = 10_000;
const PATIENCE_MS = 2 * TURN_MS;
const MOST_RETRY_MS = 40;

/**
 * Creates or replaces a file so that a reader, or a crash, finds either all of the old content or all of the new.
 * A replaced file keeps its permissions and, where the system allows, its owner; a symbolic link to it stays one.
 */
export function writeAtomically(path: string, content: Content): void {
  const target = targetOf(path);
  try {
    sweepDrafts(target);
  } catch {
    // A folder that cannot be listed may still be written to.
  }
  replace(target, () => content);
}

/**
 * Like `writeAtomically`, for content that is made from the file's present content: of the processes that update a
 * file, one at a time does. `contentOf` returns `undefined` to leave the file as it is.
 *
 * The draft is the lock. A writer makes its own, and goes on only if it then sees no other. No name is used twice, so
 * removing a stale draft cannot remove a fresh one, and a writer that lost its turn has nothing left to rename.
 */
export async function updateAtomically(path: string, contentOf: () => Content | undefined): Promise<void> {
  const target = targetOf(path);
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    let rivals: string[] = [];
    replace(target, (draft) => {
      rivals = sweepDrafts(target, TURN_MS).filter((other) => other !== draft);
      return rivals.length === 0 ? contentOf() : undefined;
    });
    if (rivals.length === 0) return;
    if (Date.now() > deadline) throw new InputError(`Another program keeps ${rivals[0]}. Try again.`);
    // By chance, so that two who gave way to each other do not meet again.
    await sleep(Math.random() * MOST_RETRY_MS);
  }
}

/** Where the path's links lead, even if no file is there yet. */
function targetOf(path: string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new InputError("This is not an ordinary file.");
  if (stats) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

function replace(target: string, contentOf: (draft: string) => Content | undefined): void {
  const draft = newDraftPath(target);
  const descriptor = fs.openSync(draft, "wx", fs.existsSync(target) ? 0o600 : 0o666);
  try {
    try {
      const content = contentOf(draft);
      if (content === undefined) return;
      const old = fs.statSync(target, { throwIfNoEntry: false });
      // Renaming would replace even a read-only file.
      if (old) fs.accessSync(target, fs.constants.W_OK);
      fs.writeFileSync(descriptor, content);
      if (old) inherit(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.existsSync(draft))
      throw new InputError("Writing it took so long that another program went first. Try again.");
    renameWhenFree(draft, target);
  } finally {
    removeDraft(draft);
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

/** On Windows, a virus scanner or an indexer may hold a fresh file for a moment. */
function renameWhenFree(from: string, to: string): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      const isHeld = ["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "");
      if (!isHeld || waitMs > LONGEST_WAIT_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}
