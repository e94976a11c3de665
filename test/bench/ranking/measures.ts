import { PLAIN_LOG_ODDS } from "../../../core/ranking/ranker";
import type { Scorer } from "../../../core/ranking/scorer";
import { logistic } from "../../../core/support/probability";
import { Random } from "../../../core/support/random";
import type { Case } from "./cases";

export interface Scored {
  readonly of: Case;
  readonly score: number;
}

/** By the lexicon alone. */
export function logOddsOf({ rows }: Case, scorer: Scorer): number {
  return rows.length === 0 ? PLAIN_LOG_ODDS : scorer.entryLogOdds(scorer.entryInputs(rows, scorer.slipLogOdds(rows)));
}

export function scored(of: Case, scorer: Scorer): Scored {
  return { of, score: of.fixed ?? logistic(logOddsOf(of, scorer)) };
}

/** Ties fall at random. */
function ranked(all: readonly Scored[]): Scored[] {
  return new Random(1).shuffled(all).sort((a, b) => b.score - a.score);
}

/** Errors whose words start alike are counted once. */
export function familyOf(word: string): string {
  return word.toLowerCase().slice(0, 4);
}

/** Over the families of errors in the random blocks: average precision, and the share in the first 1% and 5%. */
export function proofReadFigures(all: readonly Scored[], kind?: string): [number, number, number] {
  const sample = ranked(all.filter(({ of }) => of.labelled?.isRandom && of.kind !== "doubtful"));
  const seen = new Set<string>();
  const ranks: number[] = [];
  let rank = 0;
  for (const { of } of sample) {
    const family = familyOf(of.labelled!.word);
    if (of.kind === "error" && (seen.has(family) || (kind !== undefined && of.labelled!.kind !== kind))) continue;
    rank++;
    if (of.kind !== "error") continue;
    seen.add(family);
    ranks.push(rank);
  }
  const within = (share: number) => shareOf(ranks, (each) => each <= share * sample.length);
  return [mean(ranks.map((each, i) => (i + 1) / each)), within(0.01), within(0.05)];
}

export function shareOf<Item>(items: readonly Item[], test: (each: Item) => boolean): number {
  return items.filter(test).length / items.length;
}

export function mean(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0) / values.length;
}
