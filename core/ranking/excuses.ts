import type { Tally } from "../support/tally";
import type { Assessment } from "./ranker";

/** The links of the entry that its likeliest repair would change: what is odd about it. */
export function odditiesOf({ evidence, repairs }: Assessment): string[] {
  const repair = repairs.at(0);
  if (!evidence || !repair) return [];
  const { written } = evidence;
  // A respelling says only that the letters and phones do not fit, so the best pronunciation names the place.
  const { links } = repair.letters === written.letters ? repair : evidence.best;
  return written.letters.flatMap((letter, at) =>
    written.links[at] === links[at]
      ? []
      : `${letter} ${written.phones.slice(written.cuts[at], written.cuts[at + 1]).join()}`,
  );
}

/**
 * The score of an entry, given how many entries with each oddity a person has marked right. By the rule of succession,
 * n of them divide the odds that the next is wrong by n + 1.
 */
export function excused(score: number, oddities: readonly string[], marked: Tally<string>): number {
  const count = Math.max(0, ...oddities.map((oddity) => marked.count(oddity)));
  return count === 0 ? score : score / (score + (1 - score) * (count + 1));
}
