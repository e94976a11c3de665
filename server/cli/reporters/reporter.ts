import type { Analysis, Finding } from "../../../core";
import type { LexiconFile } from "../../engine/files";
import type { Output } from "../terminal";

export interface CheckedFile extends LexiconFile {
  readonly analysis: Analysis;
  readonly findings: readonly Finding[];
}

export type Reporter = (files: readonly CheckedFile[]) => Output;

/** The rule, and a learned finding's score. */
export function sourceOf({ rule, score }: Finding): string {
  return score === undefined ? rule : `${rule} ${score.toFixed(2)}`;
}
