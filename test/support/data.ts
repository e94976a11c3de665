import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** Data that is not part of the project. Whatever needs it is skipped, with this message. */
export class MissingData extends Error {}

/** A file under the folder that PHONOLINT_DATA names, if it is there. */
export function findData(path: string): string | undefined {
  const folder = process.env.PHONOLINT_DATA;
  return folder && existsSync(resolve(folder, path)) ? resolve(folder, path) : undefined;
}

export function requireData(path: string): string {
  const found = findData(path);
  if (found === undefined) throw new MissingData(`Set PHONOLINT_DATA to a folder that has ${path}.`);
  return found;
}
