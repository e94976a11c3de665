import type { Sound } from "../../phones/phone-set";
import { sameSequence, sequenceAt, sequenceCount, type Ids, type Packed } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { paragraph, type RichText } from "../../support/rich-text";
import { finish, type Steps } from "../../support/steps";
import { Tally } from "../../support/tally";
import { counted, number } from "../../support/wording";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { reranked, type StressMethod } from "./method";
import { LEVELS, patternInWords, stressPattern, type Pattern } from "./patterns";

const LEAST_ASKED = 10;
/** Below 1, since the learner has already seen something of the pattern. */
const PATTERN_WEIGHT = 0.6;
/** The count that all possible patterns of one length share, so that an unseen one is the last resort. */
const SPARE_COUNT = 0.5;
const PATTERNS_A_STEP = 5000;

interface ConstrainedModel {
  readonly sounds: readonly Sound[];
  readonly counts: readonly (readonly [Pattern, number])[];
}

/** Weighs the learner's best pronunciations by how usual their stress patterns are in the lexicon. */
export const constrained: StressMethod<ConstrainedModel> = {
  name: "constrained",
  train({ sounds, pronunciations }) {
    const counts = new PatternCounts(sounds);
    finish(counts.addAll(pronunciations));
    return { sounds, counts: [...counts.patterns] };
  },
  open: ({ sounds, counts }, alphabet, openLearner) =>
    new ConstrainedPredictor(openLearner(alphabet), new PatternCounts(sounds, counts)),
};

export class PatternCounts {
  readonly patterns = new Tally<Pattern>();
  /** Entries by their number of syllables. */
  readonly lengths = new Tally<number>();

  constructor(
    readonly sounds: readonly Sound[],
    counts: ConstrainedModel["counts"] = [],
  ) {
    for (const [pattern, count] of counts) this.addPattern(pattern, count);
  }

  add(phones: Ids, count: number): void {
    this.addPattern(stressPattern(phones, this.sounds), count);
  }

  /** A pattern is slow to spell out, so pronunciations are first gathered by their vowels and marks, in a trie. */
  *addAll(pronunciations: Packed): Steps<void> {
    const { starts, ids } = pronunciations;
    const beats = this.sounds.map(({ stress = 0, vowel }) => 2 * stress + (vowel ? 1 : 0));
    const trie = new PairIndex();
    const alike = new Map<number, { readonly first: number; count: number }>();
    for (let example = 0; example < sequenceCount(pronunciations); example++) {
      let node = -1;
      for (let i = starts[example]; i < starts[example + 1]; i++) {
        if (beats[ids[i]] > 0) node = trie.intern(node, beats[ids[i]]);
      }
      const group = alike.get(node);
      if (group) group.count++;
      else alike.set(node, { first: example, count: 1 });
      if ((example + 1) % PATTERNS_A_STEP === 0) yield;
    }
    for (const { first, count } of alike.values()) this.add(sequenceAt(pronunciations, first), count);
  }

  /** Among words of as many syllables. The fewer of those there are, the less it means that a pattern is unseen. */
  logProb(phones: Ids): number {
    const pattern = stressPattern(phones, this.sounds);
    const guess = LEVELS ** -pattern.length;
    return Math.log(
      (this.patterns.count(pattern) + SPARE_COUNT * guess) / (this.lengths.count(pattern.length) + SPARE_COUNT),
    );
  }

  private addPattern(pattern: Pattern, count: number): void {
    this.patterns.add(pattern, count);
    this.lengths.add(pattern.length, count);
  }
}

export class ConstrainedPredictor implements Predictor {
  constructor(
    private readonly learner: Predictor,
    private readonly counts: PatternCounts,
  ) {}

  predict(letters: readonly number[], count: number): Candidate[] {
    const shortlist = this.learner.predict(letters, Math.max(LEAST_ASKED, count));
    const scored = shortlist.map((candidate) => ({
      ...candidate,
      score: Math.log(candidate.probability) + PATTERN_WEIGHT * this.counts.logProb(candidate.phones),
    }));
    return reranked(shortlist, scored, count);
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const reasons = this.learner.explain?.(letters, formatter) ?? [];
    const [first, chosen] = [this.learner, this].map((predictor) => predictor.predict(letters, 1).at(0)?.phones);
    if (!first || !chosen || sameSequence(first, chosen)) return reasons;
    const usage = (phones: Ids): string => {
      const pattern = stressPattern(phones, this.counts.sounds);
      const peers = counted(this.counts.lengths.count(pattern.length), "entry", "entries");
      return `${formatter.phones(phones)} (${patternInWords(pattern)}: ${number(this.counts.patterns.count(pattern))} of ${peers} with as many syllables)`;
    };
    return [...reasons, paragraph(`For its stress, ${usage(chosen)} is preferred to ${usage(first)}.`)];
  }
}
