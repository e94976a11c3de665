import { closeSync, openSync, rmSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../core/input-error";
import { aboutFile } from "./files";

/** The work takes milliseconds, so a lock this old was left by a crash. */
const ABANDONED_MS = 10_000;
const PATIENCE_MS = 2 * ABANDONED_MS;
const RETRY_MS = 20;

/** Does the work while no other process that asks here works on the file. */
export async function withLock<T>(path: string, work: () => T): Promise<T> {
  const lock = `${path}.lock`;
  const deadline = Date.now() + PATIENCE_MS;
  while (!aboutFile(path, () => take(lock))) {
    if (Date.now() > deadline) throw new InputError(`${path}: Another program keeps ${lock}. Try again.`);
    await sleep(RETRY_MS);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function take(lock: string): boolean {
  try {
    closeSync(openSync(lock, "wx"));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  const held = statSync(lock, { throwIfNoEntry: false });
  if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS) rmSync(lock, { force: true });
  return false;
}
