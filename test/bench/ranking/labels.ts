import { existsSync, readFileSync } from "node:fs";
import { tsvRows } from "../../support/cli";

const BLOCK_LINES = 20;
export const FOLDS = 5;

/** What the readers, which were language models, made of one line. */
export interface Label {
  readonly label: "error" | "doubtful" | "sound";
  readonly kind?: string;
  /** Whether it is in one of the random blocks, and whether among the first findings of release 0.1. */
  readonly isRandom: boolean;
  readonly isFirstFinding: boolean;
  /** A whole block is left out of a fit together. */
  readonly fold: number;
}

function rowsOf(name: string): string[][] {
  const path = `test/bench/ranking/labels/${name}`;
  return existsSync(path) ? tsvRows(readFileSync(path, "utf8")) : [];
}

/** By line, from 1. */
export function labelsOf(lexicon: string): Map<number, Label> {
  const labels = new Map<number, Label>();
  rowsOf(`${lexicon}.blocks.txt`).forEach(([first], block) => {
    for (let line = Number(first); line < Number(first) + BLOCK_LINES; line++)
      labels.set(line, { label: "sound", isRandom: true, isFirstFinding: false, fold: block % FOLDS });
  });
  for (const [line, label, kind] of rowsOf(`${lexicon}.labels.tsv`).slice(1))
    labels.set(Number(line), { ...labels.get(Number(line))!, label: label as Label["label"], kind });
  const starts = rowsOf(`${lexicon}.blocks.txt`).map(([first]) => Number(first));
  // A family that reaches into a block is left out with it.
  const foldAt = (line: number): number => {
    const distances = starts.map((start) => Math.abs(start + BLOCK_LINES / 2 - line));
    return (starts.length > 0 ? distances.indexOf(Math.min(...distances)) : Math.floor(line / 200)) % FOLDS;
  };
  for (const file of ["high-scores.tsv", "first-findings.tsv"]) {
    for (const [, line, label] of rowsOf(file).filter(([name]) => name === lexicon)) {
      const outside = { label: label as Label["label"], isRandom: false, fold: foldAt(Number(line)) };
      const isFirstFinding = file === "first-findings.tsv";
      labels.set(Number(line), { ...(labels.get(Number(line)) ?? outside), isFirstFinding });
    }
  }
  return labels;
}
