import { foldOf } from "../evaluate/folds";
import type { Block, Entry } from "../formats/block";
import type { Learned } from "../learned";
import type { Finding } from "./finding";
import { learnedChecks } from "./index";

/** Learned findings below this score are not reported unless asked for. */
export const DEFAULT_THRESHOLD = 0.5;

/** Ranks a lexicon's entries by their scores, and puts into words only the findings that are wanted. */
export class LearnedFindings {
  /** Highest score first. */
  private readonly ranking: Int32Array;
  private readonly explained = new WeakMap<Entry, Finding | null>();
  /** Blocks written since the snapshot; their entries are judged one by one. */
  private readonly fresh: Set<Block>;

  constructor(
    private readonly learned: Learned,
    private readonly scores: Float32Array,
    fresh: Iterable<Block>,
  ) {
    this.ranking = Int32Array.from(scores.keys()).sort((a, b) => scores[b] - scores[a] || a - b);
    this.fresh = new Set(fresh);
  }

  add(blocks: readonly Block[]): void {
    for (const block of this.fresh) if (block.line < 0) this.fresh.delete(block);
    for (const block of blocks) this.fresh.add(block);
  }

  /** At most `count` findings that score at least `threshold`, best first. */
  top(threshold: number, count: number, wanted: (entry: Entry) => boolean): Finding[] {
    const { entries } = this.learned.snapshot;
    const candidates: Entry[] = [];
    for (const example of this.ranking) {
      const entry = entries[example];
      if (this.scores[example] < threshold || candidates.length >= count) break;
      if (entry.block.line >= 0 && wanted(entry)) candidates.push(entry);
    }
    for (const block of this.fresh) if (block.line >= 0) candidates.push(...block.entries.filter(wanted));
    // In the order of their folds, so that each fold is held out once.
    const pending = candidates.filter((entry) => !this.explained.has(entry));
    const folds = new Map(pending.map((entry) => [entry, foldOf(entry.headword)]));
    for (const entry of pending.sort((a, b) => (folds.get(a) ?? 0) - (folds.get(b) ?? 0))) this.of(entry);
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

  private explain(entry: Entry): Finding | null {
    const { learned } = this;
    const subject = entry.symbols.length > 0 ? learned.subjectOf(entry) : undefined;
    if (!subject) return null;
    const verdict = learned.judge.judge(subject);
    for (const check of learnedChecks) {
      const fault = check.explain({ learned, entry, subject, verdict });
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
