import type { Scored } from "./candidates";

/** What ordered rules made of one letter. */
export interface Verdict {
  readonly link: number;
  /** How far the deciding rule can be trusted, above 0 and below 1. */
  readonly confidence: number;
  /** The links of the rules that it overrode, the latest first. */
  readonly overridden: readonly number[];
}

/**
 * The rules' own answer, then each that falls back to an overridden link at one letter. A letter's doubt is shared out
 * among those links by halves. No fallback outscores the answer.
 */
export function withFallbacks(verdicts: readonly Verdict[]): (Pick<Scored, "score"> & { links: number[] })[] {
  const links = verdicts.map(({ link }) => link);
  const score = verdicts.reduce((sum, { confidence }) => sum + Math.log(confidence), 0);
  const fallbacks = verdicts.flatMap(({ link, confidence, overridden }, position) => {
    const odds = Math.min(1, (1 - confidence) / confidence);
    return [...new Set(overridden)]
      .filter((other) => other !== link)
      .map((other, depth) => ({
        links: links.with(position, other),
        score: score + Math.log(odds / 2 ** (depth + 1)),
      }));
  });
  return [{ links, score }, ...fallbacks.sort((a, b) => b.score - a.score)];
}

/** The first `count` different pronunciations, leaving out the empty one. */
export function firstDifferent<Item extends Pick<Scored, "phones">>(items: readonly Item[], count: number): Item[] {
  const seen = new Set([""]);
  return items.filter(({ phones }) => seen.size <= count && seen.size < seen.add(phones.join()).size);
}
