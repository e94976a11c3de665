import type { Analysis } from "../../analysis/analysis";
import type { Finding, Severity, Suggestion } from "../../checks/finding";
import { lineNumberOf } from "../../formats/block";
import { fixesOf } from "../fix/fixes-of";

/** From 1; columns are in UTF-16 units, as editors count them. */
export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A finding as `check --format json` and the library give it. */
export interface FindingData extends Location {
  readonly rule: string;
  readonly severity: Severity;
  readonly word: string | null;
  readonly pronunciation: string | null;
  readonly score: number | null;
  readonly message: string;
  readonly suggestions: readonly { word: string; pronunciation: string; kind: Suggestion["kind"] }[];
  readonly members?: readonly number[];
  /** The same members, for `--baseline`. */
  readonly entries?: readonly Pick<FindingData, "word" | "pronunciation">[];
  /** With `--corpus`: how often it has the word. */
  readonly frequency?: number;
  readonly related?: readonly { line: number; word: string; message: string }[];
}

export function locationOf({ block, span }: Finding): Location {
  const { start, end } = block.rangeOf(span);
  return { line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 };
}

/** Structural findings in file order, then learned ones with the likeliest error first. With a corpus, score times frequency comes before both. */
export function inReadingOrder(findings: readonly Finding[]): Finding[] {
  const cost = ({ score = 1, frequency = 0 }: Finding): number => score * frequency;
  return findings.toSorted((a, b) => cost(b) - cost(a) || (b.score ?? 2) - (a.score ?? 2));
}

export function findingsAsData(analysis: Analysis, findings: readonly Finding[]): FindingData[] {
  const { reader } = analysis.lexicon;
  return inReadingOrder(findings).map((finding) => {
    const { rule, severity, entry, score, message, members, related } = finding;
    return {
      rule,
      severity,
      ...locationOf(finding),
      word: entry?.headword ?? null,
      pronunciation: entry ? reader.join(entry.symbols) : null,
      score: score === undefined ? null : Number(score.toPrecision(6)),
      message,
      suggestions: fixesOf(analysis, finding)
        .flatMap(({ suggestion }) => suggestion ?? [])
        .map(({ headword, symbols, kind }) => ({ word: headword, pronunciation: reader.join(symbols), kind })),
      ...(members && { members: [...new Set(members.map((member) => locationOf(member).line))] }),
      ...(members && {
        entries: members.map((member) => ({
          word: member.entry?.headword ?? null,
          pronunciation: member.entry ? reader.join(member.entry.symbols) : null,
        })),
      }),
      ...(finding.frequency !== undefined && { frequency: finding.frequency }),
      ...(related && {
        related: related.map(({ entry, message }) => ({ line: lineNumberOf(entry), word: entry.headword, message })),
      }),
    };
  });
}
