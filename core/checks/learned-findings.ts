import type { Block, Entry } from "../formats/block";
import type { Learned } from "../learned";
import type { Change } from "../lexicon";
import { wordKey } from "../text";
import { judgePair } from "./evidence/mismatch";
import type { Finding } from "./finding";
import { learnedChecks } from "./index";

/** Learned findings below this score are not reported unless asked for. */
export const DEFAULT_THRESHOLD = 0.25;

const MOST_SHAKEN = 100;

/** Ranks a lexicon's entries by their scores, and puts into words only the findings that are wanted. */
export class LearnedFindings {
  private readonly explained = new Map<Entry, Finding | null>();
  /** Blocks written since the snapshot; their entries are judged one by one. */
  private readonly fresh = new Set<Block>();
  /** The last few entries that were judged again because other words changed, with those words. */
  private readonly shaken = new Map<Entry, ReadonlySet<string>>();
  /** Asked for at every keystroke, nearly always with the same threshold. */
  private lastRanking?: { readonly threshold: number; readonly examples: readonly number[] };

  constructor(
    private readonly learned: Learned,
    private readonly scores: Float32Array,
  ) {}

  /** Words the findings that `top` will give, a few at a time, so that an editor can be answered in between. */
  *prepare(threshold: number, count = Infinity): Generator<void> {
    const { entries } = this.learned.snapshot;
    for (const example of this.ranking(threshold).slice(0, count)) {
      if (entries[example].block.line >= 0) this.of(entries[example]);
      yield;
    }
  }

  /** A finding that cites an edited word is judged again, so mending an entry clears what it caused in its relatives. */
  update({ removed, added }: Change): void {
    const words = new Set(
      [...removed, ...added].flatMap(({ entries }) => entries.map(({ headword }) => wordKey(headword))),
    );
    for (const word of words) this.learned.reconcile(word);
    for (const block of removed) this.fresh.delete(block);
    for (const block of added) this.fresh.add(block);
    const isTouched = ({ headword }: Entry): boolean => words.has(wordKey(headword));
    for (const [entry, finding] of this.explained) {
      const isStale =
        entry.block.line < 0 || isTouched(entry) || finding?.related?.some((other) => isTouched(other.entry));
      if (!isStale) continue;
      this.explained.delete(entry);
      // Undoing the edit must bring the finding back, though it then cites nothing.
      if (entry.block.line >= 0) this.shaken.set(entry, new Set([...(this.shaken.get(entry) ?? []), ...words]));
    }
    for (const [entry, causes] of this.shaken) {
      if ([...causes].some((word) => words.has(word))) this.explained.delete(entry);
      if (entry.block.line < 0 || this.shaken.size > MOST_SHAKEN) this.shaken.delete(entry);
    }
  }

  /** At most `count` findings that score at least `threshold`, best first. */
  top(threshold: number, count: number, wanted: (entry: Entry) => boolean): Finding[] {
    const { entries } = this.learned.snapshot;
    const candidates = this.ranking(threshold)
      .map((example) => entries[example])
      .filter((entry) => entry.block.line >= 0 && wanted(entry))
      .slice(0, count);
    for (const block of this.fresh) candidates.push(...block.entries.filter(wanted));
    return candidates
      .flatMap((entry) => this.of(entry) ?? [])
      .filter(({ score = 0 }) => score >= threshold)
      .sort((a, b) => (b.score ?? 0) - (a.score ?? 0))
      .slice(0, count);
  }

  /** The entry's finding, however low its score. */
  of(entry: Entry): Finding | undefined {
    let finding = this.explained.get(entry);
    if (finding === undefined) this.explained.set(entry, (finding = this.explain(entry)));
    return finding ?? undefined;
  }

  /** The examples that scored at least `threshold`, highest first. */
  private ranking(threshold: number): readonly number[] {
    if (this.lastRanking?.threshold === threshold) return this.lastRanking.examples;
    const { scores } = this;
    const examples: number[] = [];
    for (let example = 0; example < scores.length; example++) if (scores[example] >= threshold) examples.push(example);
    this.lastRanking = { threshold, examples: examples.sort((a, b) => scores[b] - scores[a] || a - b) };
    return examples;
  }

  private explain(entry: Entry): Finding | null {
    const { learned } = this;
    const subject = learned.subjectOf(entry);
    if (!subject || !learned.judge) return null;
    const verdict = judgePair(learned.judge, subject);
    const { witnesses } = learned.judge;
    for (const check of learnedChecks) {
      const fault = check.explain({ learned, witnesses, entry, subject, verdict });
      if (!fault) continue;
      return {
        ...fault,
        rule: check.name,
        severity: check.severity,
        block: entry.block,
        score: Math.fround(verdict.score),
      };
    }
    return null;
  }
}
