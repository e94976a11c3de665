import type { Changed } from "./changed";
import { compareByPlace, type Finding, type Fix } from "./checks/finding";
import { groupFindings } from "./checks/grouping";
import { DEFAULT_THRESHOLD, LearnedFindings } from "./checks/learned-findings";
import { atLevels, type Levels } from "./checks/levels";
import { missingPronunciation } from "./checks/missing-pronunciation";
import { absorb, splitConvention, SplitFindings } from "./checks/split-convention";
import { StructuralFindings } from "./checks/structural-findings";
import type { Block, Entry } from "./formats/block";
import type { Knowledge } from "./knowledge";
import { Learned, type Snapshot } from "./learned";
import type { Change, Lexicon } from "./lexicon";
import { pronunciationFixes } from "./new-words";
import { LEARNED, Verdicts } from "./review/verdicts";
import { isSpeech } from "./speech";
import { finish, inRuns, type Steps } from "./support/steps";
import type { Range } from "./text";

/** So many edited blocks were pasted or replaced wholesale, and are grouped like the rest. */
const WHOLESALE = 1000;
const BLOCKS_A_STEP = 5000;

export interface Selection {
  readonly threshold?: number;
  /** So many of the entries most likely wrong, whatever the threshold and the structural findings. */
  readonly top?: number;
  readonly levels?: Levels;
  /** Only these entries are reported, each by itself. */
  readonly only?: Changed;
  /** What a person has judged right. */
  readonly verdicts?: Verdicts;
}

/** All that is known of one lexicon at this moment. The editor and the command line both ask here, so they agree. */
export class Analysis {
  readonly structural: StructuralFindings;
  learned?: Learned;
  private ranked?: LearnedFindings;
  private splits: readonly SplitFindings[] = [];
  /** Blocks that the user has written since the lexicon was read. */
  private readonly edited = new Set<Block>();

  /** `references` are learned from and looked up in, but not checked. */
  constructor(
    readonly lexicon: Lexicon,
    readonly references: readonly Lexicon[] = [],
  ) {
    this.structural = new StructuralFindings(lexicon);
  }

  edit(range: Range, text: string): Change {
    const change = this.lexicon.edit(range, text);
    for (const block of change.removed) this.edited.delete(block);
    for (const block of change.added) this.edited.add(block);
    this.structural.update(change);
    this.ranked?.update(change);
    return change;
  }

  /** The entries to learn from, as they are now. */
  snapshot(): Snapshot {
    return finish(this.snapshotInSteps());
  }

  /** The entries as they are at the first step, whatever is edited between the steps. */
  *snapshotInSteps(): Steps<Snapshot> {
    const entries: Entry[] = [];
    const gather = (blocks: readonly Block[]): void => {
      for (const block of blocks)
        for (const entry of block.entries) if (entry.symbols.length > 0 && isSpeech(entry)) entries.push(entry);
    };
    yield* inRuns(this.lexicon.blocks.slice(), BLOCKS_A_STEP, gather);
    const ownCount = entries.length;
    for (const { blocks } of this.references) yield* inRuns(blocks, BLOCKS_A_STEP, gather);
    return { entries, ownCount };
  }

  /** Takes in what was learned from a snapshot, in steps. Until it is ready, answers come from what was known before. */
  *adopt(
    snapshot: Snapshot,
    knowledge: Knowledge,
    { threshold = DEFAULT_THRESHOLD, top }: Selection = {},
  ): Generator<void> {
    const learned =
      this.learned?.snapshot === snapshot
        ? this.learned
        : new Learned(this.lexicon, this.references, snapshot, knowledge);
    yield;
    yield* learned.open(knowledge);
    const splits = knowledge.splits?.map((split) => new SplitFindings(learned, split)) ?? [];
    for (const split of splits) yield* split.prepare();
    const ranked = knowledge.scores && new LearnedFindings(learned, knowledge.scores);
    if (ranked) {
      yield* ranked.prepare(top === undefined ? threshold : 0, top);
      const added = new Set(this.edited);
      const removed = snapshot.entries.filter(({ block }) => block.line < 0).map(({ block }) => block);
      if (added.size > 0) for (const { block } of snapshot.entries) added.delete(block);
      for (const block of snapshot.later ?? []) if (block.line >= 0) added.add(block);
      ranked.update({ removed, added: [...added] });
    }
    [this.learned, this.ranked, this.splits] = [learned, ranked, splits];
    yield* learned.prepareToHoldOut();
  }

  forget(): void {
    this.learned = this.ranked = undefined;
    this.splits = [];
  }

  get isJudged(): boolean {
    return this.ranked !== undefined;
  }

  /** In file order. */
  findings({ threshold = DEFAULT_THRESHOLD, top, levels, only, verdicts = Verdicts.none }: Selection = {}): Finding[] {
    const alone = only?.blocks ?? (this.edited.size < WHOLESALE ? this.edited : new Set<Block>());
    const isAsked = (entry: Entry): boolean => only?.entries.has(entry) ?? true;
    const faults = this.structural
      .all()
      .filter((finding) => (only?.concerns(finding) ?? true) && !verdicts.dismisses(this.lexicon, finding));
    const isOpen = (entry: Entry): boolean => isAsked(entry) && !verdicts.has(this.lexicon, entry, LEARNED);
    const structural = groupFindings(atLevels(faults, levels), (block) => alone.has(block));
    const learned =
      top === undefined ? this.doubts(threshold, alone, isAsked, verdicts, levels) : this.ranked?.top(0, top, isOpen);
    return structural.concat(atLevels(learned ?? [], levels)).sort(compareByPlace);
  }

  /** The finding's own fixes, or predictions for a missing pronunciation. */
  fixesFor({ rule, entry, fixes }: Finding): readonly Fix[] {
    return rule === missingPronunciation.name && entry ? pronunciationFixes(this, entry) : (fixes ?? []);
  }

  /** The word's entries in the lexicon, or else in the first reference that has it; those in its own case if any are. */
  lookUp(word: string): readonly Entry[] {
    const found =
      [this.lexicon, ...this.references].map((lexicon) => lexicon.lookUp(word)).find((e) => e.length > 0) ?? [];
    const exact = found.filter(({ headword }) => headword === word);
    return exact.length > 0 ? exact : found;
  }

  /** The learned findings that reach the threshold, and the split conventions. */
  private doubts(
    threshold: number,
    alone: ReadonlySet<Block>,
    isAsked: (entry: Entry) => boolean,
    verdicts: Verdicts,
    levels?: Levels,
  ): Finding[] {
    const { lexicon } = this;
    const wanted = (entry: Entry): boolean =>
      isAsked(entry) && !verdicts.has(lexicon, entry, LEARNED) && !this.isFaulty(entry, verdicts, levels);
    const splits = levels?.[splitConvention.name] === "off" ? [] : this.splits;
    const splitsAmong = (isTaken: (entry: Entry) => boolean): Finding[] =>
      splits.flatMap((split) => split.findings(alone, (entry) => isTaken(entry) && wanted(entry)));
    const isWaived = (entry: Entry): boolean => verdicts.has(lexicon, entry, splitConvention.name);
    // A dismissed split still takes in the findings that only repeat it.
    const others = absorb(splitsAmong(isWaived), this.ranked?.top(threshold, Infinity, wanted) ?? []);
    return absorb(
      splitsAmong((entry) => !isWaived(entry)),
      others.filter(({ rule }) => rule !== splitConvention.name),
    );
  }

  /** An entry with a structural fault needs no second finding. */
  private isFaulty(entry: Entry, verdicts: Verdicts, levels?: Levels): boolean {
    return atLevels(this.structural.of(entry.block), levels).some(
      (f) =>
        f.entry === entry &&
        (f.severity === "error" || f.severity === "warning") &&
        !verdicts.dismisses(this.lexicon, f),
    );
  }
}
