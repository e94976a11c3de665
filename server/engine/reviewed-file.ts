import { existsSync } from "node:fs";
import { formatReviewed, parseReviewed, verdictLine, type Reviewed } from "../../core/analysis/reviewed-text";
import { Verdicts, type Verdict } from "../../core/analysis/verdicts";
import { InputError } from "../../core/support/input-error";
import { number } from "../../core/support/wording";
import { updateAtomically } from "./atomic-write";
import { decode } from "./encoding";
import { aboutFile, fileError, readBytes } from "./files";

export function reviewedPath(lexiconPath: string): string {
  return `${lexiconPath}.reviewed`;
}

/** Whether the file holds verdicts, and so is no lexicon whatever pattern it matches. */
export function isReviewedPath(path: string): boolean {
  return path.endsWith(".reviewed");
}

/** Throws an `InputError` if the file is there and faulty. */
export function readVerdicts(lexiconPath: string, warn: (message: string) => void): Verdicts {
  const path = reviewedPath(lexiconPath);
  const { verdicts, conflictLine } = aboutFile(path, () => read(path));
  if (conflictLine !== undefined) {
    warn(
      `${path}: Line ${number(conflictLine)} starts a merge conflict. The verdicts of both sides hold. ` +
        "Delete the markers, or the next verdict will.",
    );
  }
  return new Verdicts(verdicts);
}

/** Throws an `InputError` if the file is there and faulty. */
export function listVerdicts(lexiconPath: string): readonly Verdict[] {
  const path = reviewedPath(lexiconPath);
  return aboutFile(path, () => read(path)).verdicts;
}

/** Changes the file as it is on disk now, so that others' verdicts stay. Returns the verdicts that made a difference. */
export async function changeVerdicts(
  lexiconPath: string,
  change: "add" | "remove",
  verdicts: readonly Verdict[],
): Promise<Verdict[]> {
  const path = reviewedPath(lexiconPath);
  let changed: Verdict[] = [];
  const newText = (): string | undefined => {
    const reviewed = read(path);
    const byLine = new Map(reviewed.verdicts.map((verdict) => [verdictLine(verdict), verdict]));
    changed = verdicts.filter((verdict) => byLine.has(verdictLine(verdict)) === (change === "remove"));
    for (const verdict of changed) {
      if (change === "add") byLine.set(verdictLine(verdict), verdict);
      else byLine.delete(verdictLine(verdict));
    }
    return changed.length > 0 ? formatReviewed({ ...reviewed, verdicts: [...byLine.values()] }) : undefined;
  };
  await updateAtomically(path, newText).catch((error: unknown) => {
    throw fileError(`${path} was left as it is`, error as Error);
  });
  return changed;
}

function read(path: string): Reviewed {
  if (!existsSync(path)) return parseReviewed("");
  const { text, doubt } = decode(readBytes(path));
  // A wrong guess would be written back, and spoil the words for good.
  if (doubt !== undefined) throw new InputError("It is not in UTF-8. Save it as UTF-8.");
  return parseReviewed(text);
}
