import type { Finding } from "../checks/finding";
import type { Entry } from "../formats/block";
import type { Change } from "../lexicon/lexicon";
import { excused } from "../ranking/excuses";
import type { LexiconModels } from "../ranking/lexicon-models";
import type { BugReporter } from "../support/bugs";
import { Heap } from "../support/heap";
import type { Steps } from "../support/steps";
import { Tally } from "../support/tally";
import { wordKey } from "../support/text";
import type { Baseline } from "./baseline";
import type { ChangedEntries } from "./changed-entries";
import { groupFamilies } from "./family-findings";
import { judgeEntry, type Judgement } from "./judgement";

/** Learned findings below this score are not reported unless asked for. */
export const DEFAULT_THRESHOLD = 0.25;
/** Far down the list, a repair is a mere guess, and is not extended to a family. */
const LEAST_FAMILY_SCORE = 0.05;
/** Verdicts may sink the best entries, so this many more are looked at for each verdict, up to a limit. */
const SPARE = { aVerdict: 20, most: 1000 };

/** Asks for at most `count` findings that score at least `threshold`. */
export interface Query {
  readonly threshold: number;
  readonly count: number;
  readonly wanted: (entry: Entry) => boolean;
  /** Whether the forms of a stem that share an error become one finding. */
  readonly groupsFamilies?: boolean;
  /** Entries that a person has marked right. Those like them sink. */
  readonly markedRight?: readonly Entry[];
  /** Where findings are asked of a change: it knows what its entries said before. */
  readonly changed?: ChangedEntries;
}

/** Stores a judgement for each entry that a query has reached, and drops those that an edit outdates. */
export class LearnedFindings {
  /** `undefined` for an entry that cannot be judged. */
  private readonly judgements = new Map<Entry, Judgement | undefined>();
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
    const waiting = new Set([...(query.markedRight ?? []), ...this.candidates(query)]);
    for (const entry of waiting) {
      if (!this.judgements.has(entry) && entry.block.line >= 0) {
        this.store(entry, query.changed?.formerOf(entry) ?? this.baseline.formerOf(this.models.lexicon, entry));
        yield;
      }
      const judgement = query.groupsFamilies ? this.judgements.get(entry) : undefined;
      if (judgement && judgement.finding.score >= Math.max(query.threshold, LEAST_FAMILY_SCORE))
        for (const form of judgement.likeForms) waiting.add(form);
    }
  }

  /** The best of the stored judgements first. It judges nothing. */
  top(query: Query): Finding[] {
    const marked = Tally.of((query.markedRight ?? []).flatMap((entry) => this.judgements.get(entry)?.oddities ?? []));
    const weighed = (entry: Entry): Judgement[] => {
      const judgement = entry.block.line >= 0 ? this.judgements.get(entry) : undefined;
      if (!judgement || marked.size === 0) return judgement ? [judgement] : [];
      const { finding, oddities } = judgement;
      return [{ ...judgement, finding: { ...finding, score: excused(finding.score, oddities, marked) } }];
    };
    const best = [...this.candidates(query)]
      .flatMap(weighed)
      .filter(({ finding }) => finding.score >= query.threshold)
      .sort((a, b) => b.finding.score - a.finding.score)
      .slice(0, query.count);
    if (!query.groupsFamilies) return best.map(({ finding }) => finding);
    const typed = this.baseline.typed();
    return groupFamilies(best, ({ finding, likeForms }) =>
      typed.has(finding.block) || finding.score < LEAST_FAMILY_SCORE
        ? []
        : likeForms.filter((form) => !typed.has(form.block) && query.wanted(form)).flatMap(weighed),
    );
  }

  /** How many entries reach the threshold and are past the query's count. */
  surplus({ threshold, count }: Query): number {
    let reaching = 0;
    const { scores } = this;
    for (let i = 0; i < scores.length; i++) if (scores[i] >= threshold) reaching++;
    return Math.max(0, reaching - count);
  }

  /** The best by their stored scores, and all that were written since, which have none. */
  private candidates({ threshold, count, wanted, markedRight = [], changed }: Query): Set<Entry> {
    const spare = Math.min(SPARE.most, SPARE.aVerdict * markedRight.length);
    const { entries } = this.models.snapshot;
    const candidates = new Set<Entry>();
    for (let rank = 0; candidates.size < count + spare; rank++) {
      const example = this.exampleAt(rank);
      if (example === undefined || this.scores[example] < threshold) break;
      if (entries[example].block.line >= 0 && wanted(entries[example])) candidates.add(entries[example]);
    }
    for (const block of this.baseline.written)
      for (const entry of block.entries) if (wanted(entry)) candidates.add(entry);
    for (const entry of changed?.entries ?? []) if (wanted(entry) && changed?.formerOf(entry)) candidates.add(entry);
    return candidates;
  }

  private exampleAt(rank: number): number | undefined {
    const next = rank === this.ranked.length ? this.unranked.pop() : undefined;
    if (next !== undefined) this.ranked.push(next);
    return this.ranked.at(rank);
  }

  private store(entry: Entry, former?: readonly string[]): void {
    const judgement = judgeEntry(this.models, entry, former, this.reportBug);
    this.judgements.set(entry, judgement);
    for (const { headword } of [entry, ...(judgement?.finding.related ?? []).map((related) => related.entry)]) {
      const word = wordKey(headword);
      this.citing.set(word, (this.citing.get(word) ?? new Set<Entry>()).add(entry));
    }
  }
}
