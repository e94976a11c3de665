import { relative, sep } from "node:path";
import { diffArrays, FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from "diff";
import { Tally } from "../../core/support/tally";

const CONTEXT = 3;
/** The shortest diff takes time by the square of the changed lines. */
const MOST_EDITS = 1000;

/** A unified diff, for `git apply` or `patch -p1` in the current folder. To them, only LF ends a line. */
export function patchOf(path: string, before: string, after: string): string {
  const [old, fresh] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const name = relative(".", path).replaceAll(sep, "/");
  // Without a tab after it, `patch` would end the name at a space.
  const header = name.includes(" ") ? " " : undefined;
  const hunks = hunksOf(shortestDiff(old, fresh) ?? quickDiff(old, fresh));
  return formatPatch(
    { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader: header, newHeader: header, hunks },
    FILE_HEADERS_ONLY,
  );
}

/** Every line, after its sign: a space, `-` or `+`. */
function shortestDiff(old: string[], fresh: string[]): string[] | undefined {
  return diffArrays(old, fresh, { maxEditLength: MOST_EDITS })?.flatMap(({ value, added, removed }) =>
    value.map((line) => (added ? "+" : removed ? "-" : " ") + line),
  );
}

/** Right for any two texts, and short where lines are only changed or deleted. */
function quickDiff(old: readonly string[], fresh: readonly string[]): string[] {
  const [oldLeft, freshLeft] = [Tally.of(old), Tally.of(fresh)];
  const lines: string[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length;) {
    const isSurplus = (): boolean => oldLeft.count(old[i]) > freshLeft.count(old[i]);
    const sign = old[i] === fresh[j] ? " " : j === fresh.length || isSurplus() ? "-" : "+";
    lines.push(sign + (sign === "+" ? fresh[j] : old[i]));
    if (sign !== "+") oldLeft.add(old[i++], -1);
    if (sign !== "-") freshLeft.add(fresh[j++], -1);
  }
  return lines;
}

function hunksOf(lines: readonly string[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  let hunk: StructuredPatchHunk | undefined;
  let [oldStart, newStart] = [1, 1];
  lines.forEach((line, i) => {
    const [inOld, inNew] = [+!line.startsWith("+"), +!line.startsWith("-")];
    if (lines.slice(Math.max(0, i - CONTEXT), i + CONTEXT + 1).every((near) => near.startsWith(" "))) hunk = undefined;
    else {
      if (!hunk) hunks.push((hunk = { oldStart, newStart, oldLines: 0, newLines: 0, lines: [] }));
      hunk.lines.push(...(line.endsWith("\n") ? [line.slice(0, -1)] : [line, "\\ No newline at end of file"]));
      hunk.oldLines += inOld;
      hunk.newLines += inNew;
    }
    oldStart += inOld;
    newStart += inNew;
  });
  return hunks;
}
