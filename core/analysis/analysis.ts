import { compareByPlace, type Finding } from "../checks/finding";
import { groupFindings } from "../checks/grouping";
import { atLevels, type Levels } from "../checks/levels";
import { absorb, splitConvention, SplitFindings } from "../checks/split-convention";
import { StructuralFindings } from "../checks/structural-findings";
import type { Block, Entry } from "../formats/block";
import { isSpokenWord } from "../formats/fillers";
import type { Pronouncer } from "../learners/trained";
import type { Change, Lexicon } from "../lexicon/lexicon";
import type { Reference } from "../lexicon/reference";
import { LexiconModels, type Snapshot } from "../ranking/lexicon-models";
import { STALE_SHARE, type ModelData } from "../ranking/model-data";
import { rethrow, type BugReporter } from "../support/bugs";
import { finish, inRuns, type Steps } from "../support/steps";
import type { Range } from "../support/text";
import { Baseline } from "./baseline";
import type { ChangedEntries } from "./changed-entries";
import { DEFAULT_THRESHOLD, LearnedFindings, type Query } from "./learned-findings";
import { LEARNED, Verdicts } from "./verdicts";

/** So many edited blocks were pasted or replaced wholesale, and are grouped like the rest. */
const WHOLESALE = 1000;
const BLOCKS_A_STEP = 5000;

export interface Selection {
  readonly threshold?: number;
  /** So many of the entries most likely wrong, whatever the threshold and the structural findings. */
  readonly top?: number;
  /** Of the learned findings that reach the threshold, only the best so many. */
  readonly limit?: number;
  readonly levels?: Levels;
  /** Only these entries are reported, each by itself. */
  readonly only?: ChangedEntries;
  /** What a person has judged right. */
  readonly verdicts?: Verdicts;
}

/** All that is known of one lexicon at this moment. The editor and the command line both ask here, so they agree. */
export class Analysis {
  readonly structural: StructuralFindings;
  models?: LexiconModels;
  /** A slower learner's, once it is trained. New words are then predicted by it. */
  bestPredictor?: Pronouncer;
  private ranked?: LearnedFindings;
  private splits: readonly SplitFindings[] = [];
  /** Of the models in use; before there are any, of the text as it was read. */
  private baseline = new Baseline();
  /** Of the models that are being learned, and their findings while those are being worded. */
  private next?: { readonly baseline: Baseline; ranked?: LearnedFindings };

  /** `references` are learned from and looked up in, but not checked. */
  constructor(
    readonly lexicon: Lexicon,
    readonly references: readonly Reference[] = [],
    private readonly reportBug: BugReporter = rethrow,
  ) {
    this.structural = new StructuralFindings(lexicon, reportBug);
  }

  edit(range: Range, text: string): Change {
    const change = this.lexicon.edit(range, text);
    const { baseline, structural, ranked, next } = this;
    for (const follower of [baseline, structural, ranked, next?.baseline, next?.ranked]) follower?.update(change);
    return change;
  }

  /** Whether so much has changed since learning last started that it should start again. */
  get isStale(): boolean {
    return (this.next?.baseline ?? this.baseline).changedCount > STALE_SHARE * this.lexicon.entryCount;
  }

  /** The entries to learn from, as they are now. */
  snapshot(): Snapshot {
    return finish(this.snapshotInSteps());
  }

  /** Gives the entries to learn from, and follows the edits from here on, for when `adopt` gets the result. */
  startLearning(): Steps<Snapshot> {
    this.next = { baseline: new Baseline() };
    return this.snapshotInSteps();
  }

  /** The entries as they are at the first step, whatever is edited between the steps. */
  private *snapshotInSteps(): Steps<Snapshot> {
    const entries: Entry[] = [];
    const { lexicon } = this;
    // What is never learned is never predicted.
    const isAllowed = ({ symbols }: Entry): boolean =>
      !lexicon.options.phoneList || symbols.every((symbol) => lexicon.allows(symbol));
    const gather = (blocks: readonly Block[]): void => {
      for (const block of blocks)
        for (const entry of block.entries)
          if (entry.symbols.length > 0 && isSpokenWord(entry) && isAllowed(entry)) entries.push(entry);
    };
    yield* inRuns(this.lexicon.blocks.slice(), BLOCKS_A_STEP, gather);
    const ownCount = entries.length;
    for (const { blocks } of this.references) yield* inRuns(blocks, BLOCKS_A_STEP, gather);
    return { entries, ownCount };
  }

  /** Takes in what was learned from a snapshot, in steps. Until it is ready, answers come from what was known before. */
  *adopt(snapshot: Snapshot, modelData: ModelData, selection: Selection = {}): Steps<void> {
    const next = this.next ?? { baseline: this.baseline };
    const { baseline } = next;
    let { models } = this;
    if (models?.snapshot !== snapshot) {
      models = new LexiconModels(this.lexicon, this.references, snapshot, modelData);
      baseline.inherit(snapshot);
    }
    this.next = next;
    yield;
    yield* models.open(modelData);
    const splits = modelData.splits?.map((split) => new SplitFindings(models, split)) ?? [];
    for (const split of splits) yield* split.prepare();
    const ranked = modelData.scores && new LearnedFindings(models, modelData.scores, baseline, this.reportBug);
    next.ranked = ranked;
    if (ranked) yield* ranked.judge(this.queryOf(selection));
    [this.models, this.ranked, this.splits, this.baseline, this.next] = [models, ranked, splits, baseline, undefined];
    yield* models.prepareToHoldOut();
  }

  /** For a lexicon that has become too small to learn from. */
  forget(): void {
    this.baseline = this.next?.baseline ?? this.baseline;
    this.models = this.ranked = this.next = undefined;
    this.splits = [];
  }

  get isJudged(): boolean {
    return this.ranked !== undefined;
  }

  /** In file order. */
  findings(selection: Selection = {}): Finding[] {
    finish(this.judge(selection));
    return this.findingsSoFar(selection);
  }

  /** Works through the entries that `findings` needs a judgement of, one a step. Abandon it after an edit. */
  *judge(selection: Selection = {}): Steps<void> {
    if (this.ranked) yield* this.ranked.judge(this.queryOf(selection));
  }

  /** The same as `findings`, less those of entries that still wait to be judged. */
  findingsSoFar(selection: Selection = {}): Finding[] {
    const { top, levels, only, verdicts = Verdicts.none } = selection;
    const typed = this.baseline.typed();
    const alone = only?.blocks ?? (typed.size < WHOLESALE ? typed : new Set<Block>());
    const faults = this.structural
      .all()
      .filter((finding) => (only?.concerns(finding) ?? true) && !verdicts.dismisses(this.lexicon, finding));
    const structural = groupFindings(atLevels(faults, levels), (block) => alone.has(block));
    const query = this.queryOf(selection);
    const ranked = this.ranked?.top(query) ?? [];
    const learned = top === undefined ? this.withSplits(ranked, alone, query.wanted, selection) : ranked;
    return structural.concat(atLevels(learned, levels)).sort(compareByPlace);
  }

  /** About how many learned findings the selection's `limit` leaves out. */
  surplus(selection: Selection): number {
    return this.ranked?.surplus(this.queryOf(selection)) ?? 0;
  }

  /** The word's entries in the lexicon, or else in the first reference that has it; those in its own case if any are. */
  lookUp(word: string): readonly Entry[] {
    const found =
      [this.lexicon, ...this.references].map((lexicon) => lexicon.lookUp(word)).find((e) => e.length > 0) ?? [];
    const exact = found.filter(({ headword }) => headword === word);
    return exact.length > 0 ? exact : found;
  }

  private queryOf({ threshold, top, limit, levels, only, verdicts = Verdicts.none }: Selection): Query {
    const isOpen = (entry: Entry): boolean =>
      (only?.entries.has(entry) ?? true) && !verdicts.has(this.lexicon, entry, LEARNED);
    const evidence = { markedRight: verdicts.markedRight(this.lexicon), changed: only };
    if (top !== undefined) return { ...evidence, threshold: 0, count: top, wanted: isOpen };
    return {
      ...evidence,
      groupsFamilies: only === undefined,
      threshold: threshold ?? DEFAULT_THRESHOLD,
      count: limit ?? Infinity,
      wanted: (entry) => isOpen(entry) && !this.isFaulty(entry, verdicts, levels),
    };
  }

  /** Adds the split conventions, each in place of the findings that only repeat it. */
  private withSplits(
    ranked: readonly Finding[],
    alone: ReadonlySet<Block>,
    wanted: (entry: Entry) => boolean,
    { levels, verdicts = Verdicts.none }: Selection,
  ): Finding[] {
    const { lexicon } = this;
    const splits = levels?.[splitConvention.name] === "off" ? [] : this.splits;
    const splitsAmong = (isTaken: (entry: Entry) => boolean): Finding[] =>
      splits.flatMap((split) => split.findings(alone, (entry) => isTaken(entry) && wanted(entry)));
    const isWaived = (entry: Entry): boolean => verdicts.has(lexicon, entry, splitConvention.name);
    // A dismissed split still takes in the findings that only repeat it.
    const others = absorb(splitsAmong(isWaived), ranked);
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
