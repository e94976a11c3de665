import { alignColumns, counted, number, type Estimate } from "../../core";
import type { Evaluation } from "../engine/evaluate";
import { printable } from "./terminal";

export interface Comparison {
  readonly path: string;
  /** There is either a test file or a number of folds. */
  readonly test?: string;
  readonly folds?: number;
  readonly nbest: number;
  /** Adds the measures that are usual for transliteration to the text. */
  readonly ofNames?: boolean;
  readonly results: readonly Result[];
}

interface Result extends Evaluation {
  readonly curve?: readonly Evaluation[];
}

export function evaluationAsJson({ path, test, folds, nbest, results }: Comparison): string {
  const learners = results.map(({ curve, ...evaluation }) => ({
    ...evaluation,
    curve: curve?.map(({ trainingWords, wordAccuracy, wordStandardError, phoneAccuracy, phoneStandardError }) => ({
      trainingWords,
      wordAccuracy,
      wordStandardError,
      phoneAccuracy,
      phoneStandardError,
    })),
  }));
  return JSON.stringify({ version: 1, path, test: test ?? null, folds: folds ?? null, nbest, learners }, undefined, 2);
}

/** A column for each learner, since there are more measures than would fit across a terminal. */
export function evaluationAsText({ path, test, folds, nbest, ofNames, results }: Comparison): string {
  const [{ words, trainingWords, variants, curve }] = results;
  const row = (label: string, cell: (result: Result) => string | null | undefined): string[][] => {
    const cells = results.map((result) => cell(result) ?? "");
    return cells.some(Boolean) ? [[label, ...cells]] : [];
  };
  const ofVariants = `of ${counted(variants?.words ?? 0, "word")} with variants`;
  const rows = [
    row("", ({ learner }) => learner),
    row("Words right", wordsRight),
    row("  without stress", ({ withoutStress }) => withoutStress && wordsRight(withoutStress)),
    row(`  among the best ${nbest}`, ({ nbestAccuracy }) => (nbest > 1 ? share(nbestAccuracy) : null)),
    row("Phones right", phonesRight),
    row("  without stress", ({ withoutStress }) => withoutStress && phonesRight(withoutStress)),
    row("Mean F-score", ({ meanFScore }) => (ofNames ? meanFScore.toFixed(3) : null)),
    row(`MRR, of the best ${nbest}`, ({ meanReciprocalRank }) => (ofNames ? meanReciprocalRank.toFixed(3) : null)),
    row("MAP", ({ meanAveragePrecision }) => (ofNames ? meanAveragePrecision.toFixed(3) : null)),
    row(`Exact, ${ofVariants}`, (result) => result.variants && share(result.variants.exact)),
    row("  under-generated", (result) => result.variants && share(result.variants.under)),
    row("  over-generated", (result) => result.variants && share(result.variants.over)),
    row("Words with no prediction", ({ unpredicted }) => (unpredicted > 0 ? number(unpredicted) : null)),
    row("Training", ({ trainSeconds }) => `${trainSeconds.toFixed(1)} s`),
    row("Predicting", ({ predictSeconds }) => `${predictSeconds.toFixed(1)} s`),
    row("Model size", ({ modelBytes }) => byteSize(modelBytes)),
    ...(curve ?? []).map((point, i) =>
      row(
        `Words right, learning from ${number(point.trainingWords)}`,
        (result) => result.curve && wordsRight(result.curve[i]),
      ),
    ),
  ];
  const title =
    test === undefined
      ? `${counted(words, "word")} of ${path}, cross-validated in ${folds} folds.`
      : `${counted(words, "word")} of ${test}, after learning from ${number(trainingWords)} of ${path}.`;
  return `${printable(title)} ± is one standard error.\n\n${alignColumns(rows.flat())}`;
}

export function byteSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function wordsRight({ wordAccuracy, wordStandardError }: Estimate): string {
  return `${share(wordAccuracy)} ± ${(100 * wordStandardError).toFixed(2)}`;
}

function phonesRight({ phoneAccuracy, phoneStandardError }: Estimate): string {
  return `${share(phoneAccuracy)} ± ${(100 * phoneStandardError).toFixed(2)}`;
}

function share(fraction: number): string {
  return `${(100 * fraction).toFixed(2)}%`;
}
