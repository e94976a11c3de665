import { relative, sep } from "node:path";
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from "diff";

const CONTEXT = 3;
/** The shortest diff takes time by the square of the changed lines. */
const MOST_EDITS = 8000;

/** A unified diff, for `git apply` or `patch -p1` in the current folder. To them, only LF ends a line. */
export function patchOf(path: string, before: string, after: string): string {
  const name = relative(".", path).replaceAll(sep, "/");
  // Without a tab after it, `patch` would end the name at a space.
  const header = name.includes(" ") ? " " : undefined;
  const options = { context: CONTEXT, maxEditLength: MOST_EDITS };
  const hunks = structuredPatch("", "", before, after, "", "", options)?.hunks ?? [replacement(before, after)];
  return formatPatch(
    { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader: header, newHeader: header, hunks },
    FILE_HEADERS_ONLY,
  );
}

/** One hunk that takes out all of the old text and puts in all of the new. */
function replacement(before: string, after: string): StructuredPatchHunk {
  const removed = structuredPatch("", "", before, "").hunks.at(0);
  const added = structuredPatch("", "", "", after).hunks.at(0);
  const lines = (removed?.lines ?? []).concat(added?.lines ?? []);
  return { oldStart: 1, newStart: 1, oldLines: removed?.oldLines ?? 0, newLines: added?.newLines ?? 0, lines };
}
