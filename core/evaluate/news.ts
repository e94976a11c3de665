import { composed } from "../support/text";
import type { Outcome } from "./outcome";

/** The measures of the Named Entities Workshop, but for its accuracy, which is the word accuracy. */
export interface NewsScores {
  /** Of the first prediction against its nearest reference, by their longest common subsequence of characters. */
  readonly meanFScore: number;
  /** One over the rank of the first right prediction. */
  readonly meanReciprocalRank: number;
  /** MAP-ref: 1 where a word's n references are its first n predictions. */
  readonly meanAveragePrecision: number;
}

export function newsScoresOf(outcomes: readonly Outcome[]): NewsScores {
  const spelled = ({ symbols }: { symbols: readonly string[] }): string => composed(symbols.join(""));
  const tests = outcomes.map(({ word, best, nbest }) => ({
    references: [...new Set(word.map(spelled))],
    // The first is the one that the accuracy counts, though a wider search may have put another before it.
    ranked: [...new Set([...(best ? [best] : []), ...nbest].map(spelled))].slice(0, Math.max(1, nbest.length)),
  }));
  const mean = (measure: (ranked: string[], references: string[]) => number): number =>
    tests.reduce((sum, { ranked, references }) => sum + measure(ranked, references), 0) / Math.max(1, tests.length);
  return {
    meanFScore: mean(fScore),
    meanReciprocalRank: mean(reciprocalRank),
    meanAveragePrecision: mean(averagePrecision),
  };
}

function fScore([first = ""]: readonly string[], references: readonly string[]): number {
  const predicted = Array.from(first);
  const { common, total } = references
    .map((reference) => Array.from(reference))
    .map((reference) => ({ common: commonLength(predicted, reference), total: predicted.length + reference.length }))
    .reduce((best, other) => (other.total - 2 * other.common < best.total - 2 * best.common ? other : best));
  return (2 * common) / total;
}

function reciprocalRank(ranked: readonly string[], references: readonly string[]): number {
  const index = ranked.findIndex((name) => references.includes(name));
  return index < 0 ? 0 : 1 / (index + 1);
}

function averagePrecision(ranked: readonly string[], references: readonly string[]): number {
  let [right, sum] = [0, 0];
  for (let rank = 1; rank <= references.length; rank++) {
    if (references.includes(ranked[rank - 1])) right++;
    sum += right / rank;
  }
  return sum / references.length;
}

function commonLength(a: readonly string[], b: readonly string[]): number {
  let above = new Array<number>(b.length + 1).fill(0);
  for (const item of a) {
    const row = [0];
    b.forEach((other, j) => row.push(item === other ? above[j] + 1 : Math.max(row[j], above[j + 1])));
    above = row;
  }
  return above[b.length];
}
