import { learnedChecks } from "../checks";
import type { Finding } from "../checks/finding";
import type { Doubt, LearnedCheck } from "../checks/learned-check";
import type { Entry } from "../formats/block";
import type { Change } from "../lexicon/lexicon";
import type { LexiconModels } from "../ranking/lexicon-models";
import { assessPair } from "../ranking/mismatch";
import type { BugReporter } from "../support/bugs";
import { Heap } from "../support/heap";
import type { Steps } from "../support/steps";
import { wordKey } from "../support/text";
import type { Baseline } from "./baseline";

/** Learned findings below this score are not reported unless asked for. */
export const DEFAULT_THRESHOLD = 0.25;

/** Asks for at most `count` findings that score at least `threshold`. */
export interface Query {
  readonly threshold: number;
  readonly count: number;
  readonly wanted: (entry: Entry) => boolean;
}

/** Stores a judgement for each entry that a query has reached, and drops those that an edit outdates. */
export class LearnedFindings {
  /** `undefined` for an entry that cannot be judged. */
  private readonly judgements = new Map<Entry, Finding | undefined>();
  /** By word: the entries whose judgements have ever cited it. Undoing an edit must bring back what it cleared. */
  private readonly citing = new Map<string, Set<Entry>>();
  /** The examples by falling score. Few are ever asked for, so the rest wait unsorted. */
  private readonly ranked: number[] = [];
  private readonly unranked: Heap<number>;

  constructor(
    private readonly models: LexiconModels,
    private readonly scores: Float32Array,
    private readonly baseline: Baseline,
    private readonly reportBug: BugReporter,
  ) {
    this.unranked = new Heap((a, b) => scores[a] > scores[b] || (scores[a] === scores[b] && a < b));
    for (let example = 0; example < scores.length; example++) this.unranked.push(example);
    this.update(baseline.change);
  }

  /** A finding that cites an edited word is judged again, so mending an entry clears what it caused in its relatives. */
  update({ removed, added }: Change): void {
    const entries = [...removed, ...added].flatMap((block) => block.entries);
    for (const word of new Set(entries.map(({ headword }) => wordKey(headword)))) {
      this.models.reconcile(word);
      const citing = this.citing.get(word);
      for (const entry of citing ?? []) {
        this.judgements.delete(entry);
        if (entry.block.line < 0) citing?.delete(entry);
      }
    }
  }

  /** Judges, one a step, the entries that the query reaches and that have no judgement. Abandon it after an edit. */
  *judge(query: Query): Steps<void> {
    for (const entry of this.candidates(query)) {
      if (this.judgements.has(entry) || entry.block.line < 0) continue;
      const finding = this.models.without(entry.headword, () => this.findingOn(entry));
      this.judgements.set(entry, finding);
      for (const { headword } of [entry, ...(finding?.related ?? []).map((related) => related.entry)]) {
        const word = wordKey(headword);
        this.citing.set(word, (this.citing.get(word) ?? new Set<Entry>()).add(entry));
      }
      yield;
    }
  }

  /** The best of the stored judgements first. It judges nothing. */
  top(query: Query): Finding[] {
    return [...this.candidates(query)]
      .flatMap((entry) => this.judgements.get(entry) ?? [])
      .filter(({ score = 0 }) => score >= query.threshold)
      .sort((a, b) => (b.score ?? 0) - (a.score ?? 0))
      .slice(0, query.count);
  }

  /** How many entries reach the threshold and are past the query's count. */
  surplus({ threshold, count }: Query): number {
    let reaching = 0;
    for (const score of this.scores) if (score >= threshold) reaching++;
    return Math.max(0, reaching - count);
  }

  /** The best by their stored scores, and all that were written since, which have none. */
  private candidates({ threshold, count, wanted }: Query): Set<Entry> {
    const { entries } = this.models.snapshot;
    const candidates = new Set<Entry>();
    for (let rank = 0; candidates.size < count; rank++) {
      const example = this.exampleAt(rank);
      if (example === undefined || this.scores[example] < threshold) break;
      if (entries[example].block.line >= 0 && wanted(entries[example])) candidates.add(entries[example]);
    }
    for (const block of this.baseline.written)
      for (const entry of block.entries) if (wanted(entry)) candidates.add(entry);
    return candidates;
  }

  private exampleAt(rank: number): number | undefined {
    const next = rank === this.ranked.length ? this.unranked.pop() : undefined;
    if (next !== undefined) this.ranked.push(next);
    return this.ranked.at(rank);
  }

  /** The entry's finding, however low its score. */
  private findingOn(entry: Entry): Finding | undefined {
    const doubt = this.doubtAbout(entry);
    if (!doubt) return undefined;
    for (const check of learnedChecks) {
      const finding = this.explain(check, doubt);
      if (finding) return finding;
    }
    return undefined;
  }

  private doubtAbout(entry: Entry): Doubt | undefined {
    const { models } = this;
    try {
      const encoded = models.encode(entry);
      if (!encoded || !models.ranker) return undefined;
      return {
        models,
        heldOutModels: models.ranker.heldOutModels,
        entry,
        encoded,
        assessment: assessPair(models.ranker, encoded),
      };
    } catch (error) {
      this.reportBug("the ranking", error);
      return undefined;
    }
  }

  private explain(check: LearnedCheck, doubt: Doubt): Finding | undefined {
    try {
      const fault = check.explain(doubt);
      const score = Math.fround(doubt.assessment.score);
      return fault && { ...fault, rule: check.name, severity: check.severity, block: doubt.entry.block, score };
    } catch (error) {
      this.reportBug(`the rule ${check.name}`, error);
      return undefined;
    }
  }
}
