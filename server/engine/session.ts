import { setTimeout as delay } from "node:timers/promises";
import { DEFAULT_ALIGNER } from "../../core/align";
import { Analysis, type Selection } from "../../core/analysis/analysis";
import { admitReferences, type Source } from "../../core/analysis/references";
import type { Finding } from "../../core/checks/finding";
import { pronouncerOf } from "../../core/learners/trained";
import type { TextEdit } from "../../core/lexicon/edits";
import { Lexicon, type ReadOptions } from "../../core/lexicon/lexicon";
import { editedText, narrowEdit } from "../../core/lexicon/narrow-edit";
import type { BugReporter } from "../../core/support/bugs";
import { InputError } from "../../core/support/input-error";
import { sameSequence } from "../../core/support/packed";
import { finish, type Steps } from "../../core/support/steps";
import type { Range } from "../../core/support/text";
import type { ModelCache } from "./cache/model-cache";
import type { Comparand } from "./comparands";
import { BackgroundExplainers } from "./explainers";
import { withoutProgress, type Host, type Progress } from "./host";
import { learn, shortfall } from "./learn";
import { THREADS_HAVE_PRIORITY, type Run, type WorkerPool } from "./pool";
import { inSteps } from "./steps";
import { BEST_BY_DEFAULT, BEST_LEARNER, trainOn, usualMethod } from "./train";

/** Typing pauses for longer than this before the whole file is surveyed again. */
const SURVEY_DELAY_MS = 400;
const RELEARN_DELAY_MS = 1500;
/** The best learner waits so long, so that it does not slow the first look at the findings. */
const IDLE_MS = 3000;
/** Editing more lines in place would stall the editor, so the file is read anew in steps, and the workers judge it. */
const MOST_LINES_IN_PLACE = 400;
/** An edit that replaces more lines may leave most of them as they are. */
const MOST_LINES_UNCOMPARED = 100;
/** Each edit takes time by the length of the file, so of a batch, as Replace All sends, the rest wait their turn. */
const MOST_EDITS_AT_ONCE = 10;
/** Enough for a keystroke, whose findings then come in one piece. */
const JUDGED_AT_ONCE = 10;
/** An editor shows far fewer, and all are gathered again at each keystroke. */
const MOST_LEARNED_FINDINGS = 3000;

export interface SessionSettings {
  readonly reading: ReadOptions;
  readonly selection: Selection;
  readonly learn: boolean;
  readonly references: readonly Source[];
  readonly compareWith?: readonly Comparand[];
  readonly thorough?: boolean;
  /** Whether to train the best learner on a lexicon too large to do so by default. */
  readonly trainsBest?: boolean;
  /** Those whose reasons the hover shows. */
  readonly learners?: readonly string[];
  readonly cache?: ModelCache;
}

export interface Status {
  readonly state: "learning" | "ready" | "unlearned" | "failed";
  readonly message: string;
  readonly progress: number;
}

export interface SessionListener {
  findingsChanged(): void;
  statusChanged(): void;
  /** Something about another lexicon that the user should know. */
  noticed?(message: string): void;
  readonly bugFound: BugReporter;
}

/** A lexicon that is being edited: decides when to check it again and when to learn it again. */
export class Session {
  analysis: Analysis;
  status: Status = { state: "learning", message: "Reading", progress: 0 };
  /** Why the text is no lexicon, while it is none. */
  refusal?: string;
  readonly explainers = new BackgroundExplainers();
  /** Settles when the analysis has caught up with the editor's text; absent if it has. */
  reading?: Promise<void>;
  /** What is still to be read, in order. A gap stands for reading the text again as it is. */
  private readonly backlog: (TextEdit | undefined)[] = [];
  private readonly told = new Set<string>();
  private found?: Finding[];
  /** Settles when the queue of entries to judge is done or abandoned. */
  private judged?: Promise<void>;
  private editsAtOnce = 0;
  private surveying = new AbortController();
  private judging = new AbortController();
  private learning = new AbortController();
  private readonly closing = new AbortController();
  private surveyTimer?: NodeJS.Timeout;
  private learnTimer?: NodeJS.Timeout;

  constructor(
    text: string,
    public settings: SessionSettings,
    private readonly pool: WorkerPool,
    private readonly listener: SessionListener,
  ) {
    this.analysis = finish(this.read(text));
    this.explainers.choose(settings.learners);
    this.start();
  }

  /** Entries that wait to be judged are left out; the listener is told when they are done. */
  get findings(): readonly Finding[] {
    return (this.found ??= this.refusal === undefined ? this.analysis.findingsSoFar(this.selection) : []);
  }

  /** With those that a low threshold asks for and that are too many to word. */
  get findingCount(): number {
    return this.findings.length + this.analysis.surplus(this.selection);
  }

  get couldTrainBest(): boolean {
    const size = this.analysis.models?.snapshot.entries.length ?? 0;
    return this.status.state === "ready" && size > BEST_BY_DEFAULT.most && !this.settings.trainsBest;
  }

  /** Whether the analysis has this line where the editor has it. */
  hasRead(line: number): boolean {
    return this.backlog.every((edit) => !edit || line < edit.range.start.line);
  }

  edit(range: Range, newText: string): void {
    const edit = { range, newText };
    this.stopChecking();
    if (this.editsAtOnce++ === 0) queueMicrotask(() => (this.editsAtOnce = 0));
    const isQuick = replacedLines(edit) <= MOST_LINES_UNCOMPARED && fitsInPlace([edit]);
    if (this.reading || !isQuick || this.editsAtOnce > MOST_EDITS_AT_ONCE) {
      this.defer(edit);
      return;
    }
    this.analysis.edit(range, newText);
    this.edited();
  }

  configure(settings: SessionSettings): void {
    const basis = ({
      reading,
      learn,
      references,
      compareWith = [],
      thorough,
      trainsBest,
    }: SessionSettings): unknown[] => [
      JSON.stringify(reading),
      learn,
      thorough,
      trainsBest,
      ...references,
      ...compareWith.map(({ key }) => key),
    ];
    const relearn = !sameSequence(basis(settings), basis(this.settings));
    this.settings = settings;
    if (relearn) this.defer();
    else this.invalidate();
    this.explainers.choose(settings.learners);
  }

  close(): void {
    this.closing.abort();
    this.stopChecking();
    this.stopLearning();
  }

  private get selection(): Selection {
    return { ...this.settings.selection, limit: MOST_LEARNED_FINDINGS };
  }

  private stopChecking(): void {
    this.surveying.abort();
    this.judging.abort();
    clearTimeout(this.surveyTimer);
    clearTimeout(this.learnTimer);
  }

  private stopLearning(): void {
    this.learning.abort();
    this.explainers.learnFrom(undefined);
  }

  private *read(text: string): Steps<Analysis> {
    const { settings, listener } = this;
    try {
      const lexicon = yield* Lexicon.readInSteps(text, settings.reading);
      const admissions = yield* admitReferences(lexicon, settings.references);
      for (const { notice } of admissions) if (notice !== undefined) this.tellOnce(notice);
      this.refusal = undefined;
      const references = admissions.flatMap(({ reference }) => reference ?? []);
      return new Analysis(lexicon, references, listener.bugFound);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The text is still followed, since an edit may make a lexicon of it.
      const lexicon = yield* Lexicon.readInSteps(text, { format: "tsv" });
      this.refusal = error.message;
      return new Analysis(lexicon, [], listener.bugFound);
    }
  }

  private tellOnce(notice: string): void {
    if (!this.told.has(notice)) this.listener.noticed?.(notice);
    this.told.add(notice);
  }

  /** Without an edit, the text is read again as it is. */
  private defer(edit?: TextEdit): void {
    this.stopChecking();
    this.backlog.push(edit);
    this.reading ??= Promise.resolve()
      .then(() => inSteps(this.catchUp(), this.closing.signal))
      .catch((error: unknown) => {
        this.backlog.length = 0;
        this.reading = undefined;
        this.listener.bugFound("reading an edit", error);
      });
  }

  private *catchUp(): Steps<void> {
    const before = this.analysis;
    for (; this.backlog.length > 0; this.backlog.shift()) {
      const [edit] = this.backlog;
      const { lexicon } = this.analysis;
      const parts =
        edit && replacedLines(edit) > MOST_LINES_UNCOMPARED ? yield* narrowEdit(lexicon, edit) : edit && [edit];
      if (parts && fitsInPlace(parts)) {
        for (const { range, newText } of parts) {
          this.analysis.edit(range, newText);
          yield;
        }
      } else {
        this.stopLearning();
        this.report({ state: "learning", message: "Reading", progress: 0 });
        this.analysis = yield* this.read(yield* editedText(lexicon, edit));
        this.found = undefined;
      }
    }
    this.reading = undefined;
    if (this.analysis === before) this.edited();
    else this.start();
  }

  private start(): void {
    // Aligning needs nothing of the survey, and a worker does it meanwhile.
    void this.relearn(this.survey());
  }

  private edited(): void {
    this.invalidate();
    this.surveyTimer = setTimeout(() => void this.settle(), SURVEY_DELAY_MS);
  }

  private async settle(): Promise<void> {
    const { signal } = (this.surveying = new AbortController());
    if (this.refusal !== undefined || (await inSteps(this.analysis.lexicon.hasDrifted(), signal))) {
      this.defer();
      return;
    }
    if (signal.aborted || !(await this.survey()) || !this.analysis.isStale) return;
    clearTimeout(this.learnTimer);
    this.learnTimer = setTimeout(() => void this.relearn(), RELEARN_DELAY_MS);
  }

  /** False if an edit cut it short. */
  private async survey(): Promise<boolean> {
    const { signal } = (this.surveying = new AbortController());
    await inSteps(this.analysis.structural.survey(), signal);
    if (signal.aborted) return false;
    this.invalidate();
    return true;
  }

  /** The outcome is told only once `surveyed` settles, so that it comes with all the findings. */
  private async relearn(surveyed?: Promise<unknown>): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.stopLearning();
    const { signal } = (this.learning = new AbortController());
    const { analysis } = this;
    if (this.refusal !== undefined || !this.settings.learn) {
      const message = this.refusal ?? "Learning is turned off.";
      await surveyed;
      if (!signal.aborted) this.report({ state: "unlearned", message, progress: 1 });
      return;
    }
    // Every core serves a user who is still waiting: for findings, or for predictions where workers cannot give way.
    const leavesCore = (): boolean => (THREADS_HAVE_PRIORITY ? analysis.isJudged : analysis.models !== undefined);
    try {
      const onProgress: Progress = (message, progress) => {
        if (!signal.aborted) this.report({ state: "learning", message, progress });
      };
      const { cache, compareWith, thorough } = this.settings;
      const run = this.pool.runner(signal, leavesCore);
      const options = {
        selection: this.selection,
        cache,
        compareWith,
        signal,
        notify: (notice: string) => this.tellOnce(notice),
      };
      await learn(analysis, "judge", run, onProgress, options);
      await surveyed;
      // The threshold may have been lowered meanwhile.
      this.invalidate();
      await this.judged;
      signal.throwIfAborted();
      const lack = shortfall((analysis.models?.snapshot ?? analysis.snapshot()).entries.length, "judge");
      this.status = {
        state: lack ? "unlearned" : "ready",
        message: lack ?? "Every entry has been judged.",
        progress: 1,
      };
      this.invalidate();
      this.explainers.learnFrom(analysis.models?.joint.corpus);
      await this.trainBest(run, signal);
      if (!thorough || lack) return;
      // The findings so far stand while this goes on, at low priority.
      await learn(analysis, "judge", run, () => undefined, { ...options, thorough });
      this.invalidate();
    } catch (error) {
      const message = `Learning failed: ${error instanceof Error ? error.message : String(error)}`;
      if (signal.aborted) return;
      // Its other tasks are of no use now.
      this.learning.abort();
      this.report({ state: "failed", message, progress: 1 });
    }
  }

  /** Predictions come from the quick learner until this is done. */
  private async trainBest(run: Run, signal: AbortSignal): Promise<void> {
    const { analysis, settings } = this;
    const size = analysis.models?.snapshot.entries.length ?? 0;
    if (size < BEST_BY_DEFAULT.least || (size > BEST_BY_DEFAULT.most && !settings.trainsBest)) {
      analysis.bestPredictor = undefined;
      return;
    }
    await delay(IDLE_MS, undefined, { signal, ref: false });
    const host: Host = {
      run,
      usesCache: settings.cache !== undefined,
      notify: () => undefined,
      withProgress: withoutProgress,
    };
    analysis.bestPredictor = pronouncerOf(await trainOn(analysis, usualMethod(BEST_LEARNER), DEFAULT_ALIGNER, host));
  }

  private report(status: Status): void {
    this.status = status;
    this.listener.statusChanged();
  }

  /** Tells the listener at once, and again when the entries that this leaves waiting are judged. */
  private invalidate(): void {
    this.judging.abort();
    if (this.reading) return;
    const { signal } = (this.judging = new AbortController());
    const announce = (): void => {
      this.found = undefined;
      if (!signal.aborted) this.listener.findingsChanged();
    };
    const queue = this.analysis.judge(this.selection);
    let isDone = false;
    for (let count = 0; count < JUDGED_AT_ONCE && !isDone; count++) isDone = queue.next().done === true;
    announce();
    this.judged = isDone ? undefined : inSteps(queue, signal).then(announce);
  }
}

function replacedLines({ range }: TextEdit): number {
  return range.end.line - range.start.line;
}

function fitsInPlace(edits: readonly TextEdit[]): boolean {
  let [removed, written] = [0, 0];
  for (const edit of edits) {
    removed += replacedLines(edit);
    const lineEnds = edit.newText.matchAll(/\r\n?|\n/g);
    while (written <= MOST_LINES_IN_PLACE && !lineEnds.next().done) written++;
  }
  return Math.max(removed, written) <= MOST_LINES_IN_PLACE;
}
