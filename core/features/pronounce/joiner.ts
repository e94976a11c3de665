import type { Prediction } from "../../learners/predict";
import { sameSequence } from "../../support/packed";
import { Tally } from "../../support/tally";
import { pooled } from "./mixture";
import { Vocabulary } from "./vocabulary";

/** Which of the parts of a word keep their primary stress. */
const JOININGS = ["all", "first", "last"] as const;
type Joining = (typeof JOININGS)[number];
type Parts = readonly (readonly string[])[];

/** Learns from listed words how often their parts keep their sounds, and where the stress then goes. */
export class Joiner {
  private readonly counts = new Tally<Joining>();
  private total = 0;
  /** Each symbol with primary stress, and the same with secondary stress where the lexicon has that. */
  private readonly demoted = new Map<string, string>();

  constructor(
    { analysis: { lexicon, references } }: Vocabulary,
    examples: Iterable<readonly [whole: readonly string[], parts: Parts]>,
  ) {
    const symbols = [...new Set([lexicon, ...references].flatMap(({ symbolCounts }) => [...symbolCounts.keys()]))];
    const sounds = symbols
      .map((symbol) => ({ symbol, ...lexicon.notation.sound(symbol) }))
      .filter(({ stress }) => stress);
    for (const { symbol, stress, kind, base } of sounds) {
      const weaker = sounds.find(
        (other) => other.stress === 2 && other.kind === kind && (kind === "stress" || other.base === base),
      );
      if (stress === 1 && weaker) this.demoted.set(symbol, weaker.symbol);
    }
    for (const [whole, parts] of examples) {
      this.total++;
      const joining = JOININGS.find((each) => sameSequence(this.join(parts, each), whole));
      if (joining) this.counts.add(joining);
    }
  }

  /** The chance that a word is exactly its parts. */
  get reliability(): number {
    return (this.counts.total() + 2) / (this.total + 5);
  }

  /** Their probabilities sum to 1. */
  joined(parts: Parts): Prediction[] {
    const countOf = (joining: Joining): number => this.counts.count(joining) + Number(joining === "all");
    const all = JOININGS.map((joining) => ({
      symbols: this.join(parts, joining),
      probability: countOf(joining) / (this.counts.total() + 1),
    }));
    return pooled(all).filter(({ probability }) => probability > 0);
  }

  private join(parts: Parts, joining: Joining): string[] {
    const kept = joining === "first" ? 0 : parts.length - 1;
    return parts.flatMap((part, i) =>
      joining === "all" || i === kept ? part : part.map((symbol) => this.demoted.get(symbol) ?? symbol),
    );
  }
}
