import { readdir, stat, unlink } from "node:fs/promises";
import { join } from "node:path";

/** The folder may be one that the user keeps other things in. */
const OURS = /^[\da-f]{64}\.(cache|[\da-f-]{36}\.tmp)$/;
const MOST_FILES = 1000;
/** A file that is still unfinished after this long was left by a process that was killed. */
const ABANDONED_MS = 10 * 60 * 1000;

/** Deletes the least recently used files that do not fit. */
export async function evict(folder: string, mostBytes: number): Promise<void> {
  const paths = (await readdir(folder)).filter((name) => OURS.test(name)).map((name) => join(folder, name));
  // Another process may be deleting them too.
  const found = await Promise.allSettled(paths.map(async (path) => ({ path, stats: await stat(path) })));
  const files = found.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  let total = 0;
  for (const [rank, { path, stats }] of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs).entries()) {
    const isAbandoned = path.endsWith(".tmp") && Date.now() - stats.mtimeMs > ABANDONED_MS;
    if (!isAbandoned) total += stats.size;
    if (isAbandoned || total > mostBytes || rank >= MOST_FILES) await unlink(path).catch(() => undefined);
  }
}
