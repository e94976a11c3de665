/** The text of `FILE.reviewed`: a header, then `word TAB pronunciation TAB rule`, sorted. */
import { isConflictMarker } from "../support/conflict-markers";
import { InputError } from "../support/input-error";
import { composed, splitLines, trimSpan } from "../support/text";
import { number, shortened } from "../support/wording";
import type { Verdict } from "./verdicts";

const VERSION = 1;
const HEADER = `# phonolint reviewed, version ${VERSION}`;
const ANY_HEADER = /^# phonolint reviewed, version (\d+)$/;
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r", " ": "\\s" };
const UNESCAPES = new Map(Object.entries(ESCAPES).map(([character, escape]) => [escape, character]));

export interface Reviewed {
  readonly verdicts: readonly Verdict[];
  readonly comments: readonly string[];
  readonly lineEnd: string;
  /** Of the first merge-conflict marker, from 1. */
  readonly conflictLine?: number;
}

/** Takes both sides of a merge conflict. Throws at a line that it cannot read, so that no rewrite drops that line. */
export function parseReviewed(text: string): Reviewed {
  const { texts, ends } = splitLines(text);
  const verdicts: Verdict[] = [];
  const comments: string[] = [];
  let conflictLine: number | undefined;
  let hasHeader = false;
  for (const [index, whole] of texts.entries()) {
    // A line of blanks becomes empty; a leading tab stays, since it ends an empty word.
    const { start, end } = trimSpan(whole);
    const line = start === end ? "" : whole.slice(0, end);
    const fault = (cause: string): InputError => new InputError(`Line ${number(index + 1)} ${cause}`);
    const version = ANY_HEADER.exec(line)?.[1];
    if (version !== undefined) {
      if (Number(version) !== VERSION)
        throw fault(
          `says version ${shortened(version)}, but this phonolint reads version ${VERSION}. Update phonolint.`,
        );
      hasHeader = true;
    } else if (isConflictMarker(line)) conflictLine ??= index + 1;
    // A headword may start with #, but a verdict has tabs.
    else if (/^#[^\t]*$/.test(line)) comments.push(line);
    else if (line !== "") {
      if (!hasHeader) throw fault(`should come after the header "${HEADER}".`);
      const fields = line.split("\t").map(unescaped);
      const [word, pronunciation, rule] = fields;
      if (fields.length !== 3 || !/^[a-z-]+$/.test(rule))
        throw fault(`should be a word, a pronunciation and a rule, with tabs between them: ${shortened(line)}`);
      verdicts.push({ word, pronunciation, rule });
    }
  }
  return { verdicts, comments, lineEnd: ends[0] || "\n", conflictLine };
}

export function formatReviewed({ verdicts, comments, lineEnd }: Reviewed): string {
  const lines = [HEADER, ...new Set(comments), ...[...new Set(verdicts.map(verdictLine))].sort()];
  return lines.map((line) => line + lineEnd).join("");
}

/** Equal for equal verdicts. */
export function verdictLine({ word, pronunciation, rule }: Verdict): string {
  return [word, pronunciation, rule].map((field) => field.replace(/[\\\t\n\r]|^ | $/g, (c) => ESCAPES[c])).join("\t");
}

function unescaped(field: string): string {
  const { start, end } = trimSpan(field);
  return composed(field.slice(start, end).replace(/\\./g, (escape) => UNESCAPES.get(escape) ?? escape));
}
