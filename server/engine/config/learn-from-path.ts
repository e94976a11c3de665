import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { isWithin } from "../rename";

/**
 * Where a `learnFrom` of the phonolint.json in `folder` leads. `PHONOLINT_COPY_OF` says that the working folder is a
 * copy of another, as of what git has staged. What the copy lacks, such as an ignored file, is then read there.
 */
export function learnFromPath(folder: string, written: string): string {
  const path = resolve(folder, written);
  const original = process.env.PHONOLINT_COPY_OF;
  if (!original || !isWithin(".", folder) || (isWithin(".", path) && existsSync(path))) return path;
  return resolve(original, relative(".", folder), written);
}
