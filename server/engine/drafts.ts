/** A draft is the hidden file that new content is written to, before it takes its target's name. */
import { createHash, randomBytes } from "node:crypto";
import { readdirSync, statSync, unlinkSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";

/** Tags of the target and of the machine, the writer's process id, and a part that never comes again. */
const DRAFT_NAME = /^\.phonolint-([\da-f]{8})-([\da-f]{8})-(\d+)-[\da-f]{12}\.tmp$/;
/** For a writer that cannot be asked whether it lives, such as one on another machine. */
const ABANDONED_MS = 3_600_000;

/** In the target's folder, because a rename is atomic only within one file system. */
export function newDraftPath(target: string): string {
  const parts = [tagOf(basename(target)), tagOf(hostname()), process.pid, randomBytes(6).toString("hex")];
  return join(dirname(target), `.phonolint-${parts.join("-")}.tmp`);
}

export function isDraftPath(path: string): boolean {
  return DRAFT_NAME.test(basename(path));
}

/** Removes the drafts that killed writers left in the target's folder. Returns the target's own that remain. */
export function sweepDrafts(target: string, ownAbandonedMs = ABANDONED_MS): string[] {
  const folder = dirname(target);
  return readdirSync(folder).flatMap((name) => {
    const match = DRAFT_NAME.exec(name);
    if (!match) return [];
    const [, targetTag, machineTag, pid] = match;
    const path = join(folder, name);
    const isOwn = targetTag === tagOf(basename(target));
    const ageMs = Math.abs(Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0));
    const isOrphan = machineTag === tagOf(hostname()) && !isRunning(Number(pid));
    const isGone = (isOrphan || ageMs > (isOwn ? ownAbandonedMs : ABANDONED_MS)) && removeDraft(path);
    return isOwn && !isGone ? [path] : [];
  });
}

/** Returns whether it is gone. Another user's may have to stay. */
export function removeDraft(path: string): boolean {
  try {
    unlinkSync(path);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT";
  }
}

/** Some file systems tell neither case nor Unicode forms apart. */
function tagOf(name: string): string {
  return createHash("sha256").update(name.normalize().toLowerCase()).digest("hex").slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
