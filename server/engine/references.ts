import { existsSync, realpathSync } from "node:fs";

/** Each lexicon to learn from once, and never the file itself, whose entries would then vouch for themselves. */
export function referencePaths(path: string, others: readonly string[]): string[] {
  const identity = (file: string): string => (existsSync(file) ? realpathSync(file) : file);
  const identities = [path, ...others].map(identity);
  return others.filter((_, i) => identities.indexOf(identities[i + 1]) === i + 1);
}
