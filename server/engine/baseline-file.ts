import { basename, resolve } from "node:path";
import * as v from "valibot";
import type { KnownFinding } from "../../core/features/review/baseline";
import { InputError } from "../../core/support/input-error";
import { decode } from "./encoding";
import { aboutFile, readBytes } from "./files";

const named = { word: v.nullable(v.string()), pronunciation: v.nullable(v.string()) };
const finding = v.object({
  ...named,
  rule: v.string(),
  score: v.nullable(v.number()),
  message: v.string(),
  members: v.optional(v.array(v.number())),
  entries: v.optional(v.array(v.object(named))),
});
const report = v.object({
  version: v.literal(1),
  files: v.array(v.object({ path: v.string(), findings: v.array(finding) })),
});

/** Gives the findings that an earlier `check --format json` has for a lexicon. `isOnly` says that no other is checked. */
export function readBaseline(path: string): (lexicon: string, isOnly: boolean) => readonly KnownFinding[] {
  const { files } = aboutFile(path, () => {
    const { text } = decode(readBytes(path));
    try {
      return v.parse(report, JSON.parse(text));
    } catch {
      throw new InputError('A baseline is what "phonolint check --format json" prints, and this is not.');
    }
  });
  return (lexicon, isOnly) => {
    const namesakes = files.filter((file) => file.path.split(/[\\/]/).at(-1) === basename(lexicon));
    const same =
      files.find((file) => resolve(file.path) === resolve(lexicon)) ??
      (namesakes.length === 1 ? namesakes[0] : undefined);
    return (same ?? (isOnly && files.length === 1 ? files[0] : undefined))?.findings ?? [];
  };
}
