import { relative, sep } from "node:path";
import { diffArrays, FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from "diff";
import { Tally } from "../../core";

const CONTEXT = 3;
/** The shortest diff takes time by the square of the changed lines, so it is made in pieces of about this many lines. */
const PIECE = 200;
const MOST_EDITS = 4000;

/** A unified diff, for `git apply` or `patch -p1` in the current folder. To them, only LF ends a line. */
export function patchOf(path: string, before: string, after: string): string {
  const name = relative(".", path).replaceAll(sep, "/");
  // Without a tab after it, `patch` would end the name at a space.
  const header = name.includes(" ") ? " " : undefined;
  const [old, now] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const hunks = hunksOf([...piecesOf(old, now)].flatMap(signedLines));
  return formatPatch(
    { oldFileName: `a/${name}`, newFileName: `b/${name}`, oldHeader: header, newHeader: header, hunks },
    FILE_HEADERS_ONLY,
  );
}

/** Cuts both texts at lines that each has once. */
function* piecesOf(old: readonly string[], now: readonly string[]): Generator<[string[], string[]]> {
  const [inOld, inNow] = [Tally.of(old), Tally.of(now)];
  let [from, to] = [0, 0];
  for (let at = PIECE; at < old.length; at++) {
    const twin = inOld.count(old[at]) === 1 && inNow.count(old[at]) === 1 ? now.indexOf(old[at], to) : -1;
    if (twin < 0) continue;
    yield [old.slice(from, at), now.slice(to, twin)];
    [from, to, at] = [at, twin, at + PIECE];
  }
  yield [old.slice(from), now.slice(to)];
}

function signedLines([old, now]: [string[], string[]]): string[] {
  const parts = diffArrays(old, now, { maxEditLength: MOST_EDITS });
  if (!parts) return [...old.map((line) => `-${line}`), ...now.map((line) => `+${line}`)];
  return parts.flatMap(({ added, removed, value }) => value.map((line) => (added ? "+" : removed ? "-" : " ") + line));
}

function hunksOf(lines: readonly string[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  const isShown = (at: number): boolean =>
    lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => !line.startsWith(" "));
  let [oldStart, newStart] = [1, 1];
  let hunk: StructuredPatchHunk | undefined;
  lines.forEach((line, at) => {
    const [inOld, inNew] = [+!line.startsWith("+"), +!line.startsWith("-")];
    if (!isShown(at)) hunk = undefined;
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
