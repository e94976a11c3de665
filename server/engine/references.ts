import { existsSync, realpathSync } from "node:fs";

/** Each lexicon to learn from once, and never the file itself, whose entries would then vouch for themselves. */
export function referencePaths(path: string, others: readonly string[]): string[] {
  const identity = (file: string): string => (existsSync(file) ? realpathSync(file) : file);
  const identities = [path, ...others].map(identity);
  return others.filter((_, i) => identities.indexOf(identities[i + 1]) === i + 1);
}

/** Other names stand for a voice of eSpeak NG, or for a lexicon that comes with phonolint. */
export function isFileName(name: string): boolean {
  return !/^(espeak|builtin):/.test(name);
}
