import { Random } from "../../core/support/random";

export interface NoisyList {
  readonly lines: string[];
  readonly truth: ReadonlySet<string>;
  /** True pairs that are not in the list. */
  readonly seed: string[];
}

/** Draws `size` of the pairs, and passes the targets of the share `noise` of them on to one another. */
export function noisyList(pairs: readonly string[][], size: number, noise: number, seedSize: number): NoisyList {
  const random = new Random(1);
  const drawn = random.shuffled(pairs);
  const shuffled = Math.round(noise * size);
  const lineOf = ([source, target]: readonly string[]): string => `${source}\t${target}`;
  const lines = drawn
    .slice(0, size)
    .map((pair, i) => lineOf(i < shuffled ? [pair[0], drawn[(i + 1) % shuffled][1]] : pair));
  return {
    lines: random.shuffled(lines),
    truth: new Set(lines.slice(shuffled)),
    seed: drawn.slice(size, size + seedSize).map(lineOf),
  };
}

export function fScore(kept: readonly string[], truth: ReadonlySet<string>): number {
  return (2 * kept.filter((line) => truth.has(line)).length) / (kept.length + truth.size);
}
