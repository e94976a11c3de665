import { existsSync, lstatSync, realpathSync, renameSync, unlinkSync } from "node:fs";
import { basename } from "node:path";
import { updateAtomically } from "./atomic-write";
import { fileError, readBytes } from "./files";
import type { Rename } from "./rename";
import { changeVerdicts, listVerdicts, reviewedPath } from "./reviewed-file";

/**
 * Takes `FILE.reviewed` to the lexicon's new name. If a file is there already, it gains the verdicts and both stay, so
 * that nothing is lost if the rename is undone.
 */
export async function moveVerdicts({ from, to }: Rename, tell: (message: string) => void): Promise<void> {
  const [source, target] = [from, to].map(reviewedPath);
  if (!existsSync(source)) return;
  const moved = await moveUnlessTaken(source, target).catch((error: unknown) => {
    throw fileError(`${source} was left where it is`, error as Error);
  });
  if (moved) return;
  await changeVerdicts(to, "add", listVerdicts(from));
  tell(`${target} was there already. It has gained the verdicts of ${basename(source)}, which stays.`);
}

/** Copies, since a rename would replace a file that another window makes meanwhile, and cannot cross disks. */
async function moveUnlessTaken(source: string, target: string): Promise<boolean> {
  if (isOneFile(source, target)) {
    renameSync(source, target);
    return true;
  }
  let copy: Buffer | undefined;
  await updateAtomically(target, () => (copy = existsSync(target) ? undefined : readBytes(source)));
  if (!copy) return false;
  // A verdict that came during the copying must not be lost.
  if (!readBytes(source).equals(copy)) return false;
  unlinkSync(source);
  return true;
}

/** Some file systems do not tell `Names.dict` from `names.dict`. */
function isOneFile(source: string, target: string): boolean {
  const isPlain = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return isPlain(source) && isPlain(target) && realpathSync.native(source) === realpathSync.native(target);
}
