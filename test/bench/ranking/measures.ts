import type { Scorer } from "../../../core/ranking/scorer";
import { Random } from "../../../core/support/random";
import type { Case } from "./cases";

export interface Scored {
  readonly kind: string;
  readonly score: number;
  /** Whether the first suggestion is the entry as it should be. */
  readonly restores: boolean;
}

export const isWrong = ({ kind }: Scored) => kind !== "clean";

export function weighed(cases: readonly Case[], scorer: Scorer): Scored[] {
  return cases.map(({ kind, features, restoring, passed }) => {
    if (passed !== undefined || features.length === 0) return { kind, score: passed ?? 0, restores: false };
    const { score, shares } = scorer.weigh(features);
    return { kind, score, restores: shares.indexOf(Math.max(...shares)) === restoring };
  });
}

export function scoredBy(cases: readonly Case[], score: (index: number) => number): Scored[] {
  return cases.map(({ kind }, index) => ({ kind, score: score(index), restores: false }));
}

/** Ties fall at random. Without a count, as many as are wrong. */
export function first(scored: readonly Scored[], count = scored.filter(isWrong).length): Scored[] {
  return new Random(1)
    .shuffled(scored)
    .sort((a, b) => b.score - a.score)
    .slice(0, count);
}

/** The share of the wanted entries that are among the first. */
export function recall(scored: readonly Scored[], count?: number, wanted = isWrong): number {
  return first(scored, count).filter(wanted).length / scored.filter(wanted).length;
}

export function shareOf(scored: readonly Scored[], test: (each: Scored) => boolean): number {
  return scored.filter(test).length / scored.length;
}
