import type { Candidate } from "./learner";

export interface Scored extends Omit<Candidate, "probability"> {
  /** A log probability, up to a constant. */
  readonly score: number;
}

/** The best `count` pronunciations, each with its share of the probability. Paths to one pronunciation pool theirs. */
export function bestOf(paths: readonly Scored[], count: number): Candidate[] {
  const sorted = paths.toSorted((a, b) => b.score - a.score);
  const pooled = new Map<string, { -readonly [Key in keyof Candidate]: Candidate[Key] }>();
  let total = 0;
  for (const { phones, links, score } of sorted) {
    const probability = Math.exp(score - sorted[0].score);
    const key = String.fromCharCode(...phones);
    const same = pooled.get(key);
    total += probability;
    if (same) same.probability += probability;
    else if (phones.length > 0) pooled.set(key, { phones, links, probability });
  }
  for (const candidate of pooled.values()) candidate.probability /= total;
  return [...pooled.values()].sort((a, b) => b.probability - a.probability).slice(0, count);
}

/** The first of each different sequence. */
export function distinct<Sequence extends readonly number[]>(sequences: readonly Sequence[]): Sequence[] {
  return [...new Map(sequences.map((sequence) => [sequence.join(), sequence])).values()];
}
