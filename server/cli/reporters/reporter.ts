import type { Analysis } from "../../../core/analysis";
import type { Finding } from "../../../core/checks/finding";
import type { LexiconFile } from "../../engine/files";
import type { Output } from "../terminal";

export interface CheckedFile extends LexiconFile {
  readonly analysis: Analysis;
  readonly findings: readonly Finding[];
}

export type Reporter = (files: readonly CheckedFile[]) => Output;

export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** From 1; columns are in UTF-16 units, as editors count them. */
export function placeOf({ block, span }: Finding): Place {
  const { start, end } = block.rangeOf(span);
  return { line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 };
}

/** The rule, and a learned finding's score. */
export function sourceOf({ rule, score }: Finding): string {
  return score === undefined ? rule : `${rule} ${score.toFixed(2)}`;
}

/** Structural findings in file order, then learned ones with the likeliest error first. */
export function inReadingOrder(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => (b.score ?? 2) - (a.score ?? 2));
}
