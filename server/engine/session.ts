import { Analysis, type Selection } from "../../core/analysis";
import type { Finding } from "../../core/checks/finding";
import type { Block } from "../../core/formats/block";
import { InputError } from "../../core/input-error";
import { STALE_SHARE } from "../../core/knowledge";
import { Lexicon, type ReadOptions } from "../../core/lexicon";
import { narrowEdit } from "../../core/narrow-edit";
import { sameSequence } from "../../core/support/packed";
import type { Range } from "../../core/text";
import type { KnowledgeCache } from "./cache/knowledge-cache";
import { learn, shortfall, type Progress } from "./learn";
import { THREADS_HAVE_PRIORITY, type WorkerPool } from "./pool";
import { BackgroundReasoners } from "./reasoners";
import { inSteps } from "./steps";

/** Typing pauses for longer than this before the whole file is surveyed again. */
const SURVEY_DELAY_MS = 400;
const RELEARN_DELAY_MS = 1500;
/** An edit that writes more blocks, as sorting does, is left to the workers: judging them here would stall the editor. */
const MOST_JUDGED_AT_ONCE = 2000;

export interface SessionSettings {
  readonly reading: ReadOptions;
  readonly selection: Selection;
  readonly learn: boolean;
  readonly references: readonly Lexicon[];
  /** Those whose reasons the hover shows. */
  readonly learners?: readonly string[];
  readonly cache?: KnowledgeCache;
}

export interface Status {
  readonly state: "learning" | "ready" | "unlearned" | "failed";
  readonly message: string;
  readonly progress: number;
}

export interface SessionListener {
  findingsChanged(): void;
  statusChanged(): void;
}

/** A lexicon that is being edited: decides when to check it again and when to learn it again. */
export class Session {
  analysis: Analysis;
  status: Status = { state: "learning", message: "Reading", progress: 0 };
  /** Why the text is no lexicon, while it is none. */
  refusal?: string;
  readonly reasoners = new BackgroundReasoners();
  private found?: Finding[];
  private surveying = new AbortController();
  private learning = new AbortController();
  private surveyTimer?: NodeJS.Timeout;
  private learnTimer?: NodeJS.Timeout;
  // What has changed since learning last started.
  private readonly written = new Set<Block>();
  private deletedCount = 0;
  private closed = false;

  constructor(
    text: string,
    public settings: SessionSettings,
    private readonly pool: WorkerPool,
    private readonly listener: SessionListener,
  ) {
    this.analysis = this.read(text);
    this.reasoners.choose(settings.learners);
    this.start();
  }

  get findings(): readonly Finding[] {
    return (this.found ??= this.refusal === undefined ? this.analysis.findings(this.settings.selection) : []);
  }

  edit(range: Range, newText: string): void {
    let writtenCount = 0;
    for (const edit of narrowEdit(this.analysis.lexicon, { range, newText })) {
      const { removed, added } = this.analysis.edit(edit.range, edit.newText);
      for (const block of removed) if (!this.written.delete(block) && isPronounced(block)) this.deletedCount++;
      for (const block of added.filter(isPronounced)) {
        this.written.add(block);
        writtenCount++;
      }
    }
    if (writtenCount > MOST_JUDGED_AT_ONCE) {
      this.reread();
      return;
    }
    this.invalidate();
    this.surveying.abort();
    clearTimeout(this.surveyTimer);
    clearTimeout(this.learnTimer);
    this.surveyTimer = setTimeout(() => void this.settle(), SURVEY_DELAY_MS);
  }

  configure(settings: SessionSettings): void {
    const basis = ({ reading, learn, references }: SessionSettings): unknown[] => [
      JSON.stringify(reading),
      learn,
      ...references,
    ];
    const relearn = !sameSequence(basis(settings), basis(this.settings));
    this.settings = settings;
    if (relearn) this.reread();
    else this.invalidate();
    this.reasoners.choose(settings.learners);
  }

  close(): void {
    this.closed = true;
    this.stop();
  }

  private stop(): void {
    this.surveying.abort();
    this.learning.abort();
    this.reasoners.learnFrom(undefined);
    clearTimeout(this.surveyTimer);
    clearTimeout(this.learnTimer);
  }

  private read(text: string): Analysis {
    const { settings } = this;
    try {
      this.refusal = undefined;
      return new Analysis(new Lexicon(text, settings.reading), settings.references);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The text is still followed, since an edit may make a lexicon of it.
      this.refusal = error.message;
      return new Analysis(new Lexicon(text, { format: "tsv" }));
    }
  }

  private reread(): void {
    this.stop();
    this.analysis = this.read(this.analysis.lexicon.text);
    this.start();
  }

  private start(): void {
    this.found = undefined;
    // Aligning needs nothing of the survey, and a worker does it meanwhile.
    void this.relearn(this.survey());
  }

  private async settle(): Promise<void> {
    const { signal } = (this.surveying = new AbortController());
    if (this.refusal !== undefined || (await inSteps(this.analysis.lexicon.hasDrifted(), signal))) {
      this.reread();
      return;
    }
    if (signal.aborted || !(await this.survey())) return;
    const changedCount = Math.max(this.written.size, this.deletedCount);
    if (changedCount <= STALE_SHARE * this.analysis.lexicon.entryCount) return;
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
    if (this.closed) return;
    this.learning.abort();
    this.reasoners.learnFrom(undefined);
    const { signal } = (this.learning = new AbortController());
    const { analysis } = this;
    this.written.clear();
    this.deletedCount = 0;
    if (this.refusal !== undefined || !this.settings.learn) {
      const message = this.refusal ?? "Learning is turned off.";
      await surveyed;
      if (!signal.aborted) this.report({ state: "unlearned", message, progress: 1 });
      return;
    }
    // Every core serves a user who is still waiting: for findings, or for predictions where workers cannot give way.
    const leavesCore = (): boolean => (THREADS_HAVE_PRIORITY ? analysis.isJudged : analysis.learned !== undefined);
    try {
      const onProgress: Progress = (message, progress) => {
        if (!signal.aborted) this.report({ state: "learning", message, progress });
      };
      await learn(analysis, "judge", this.pool.runner(signal, leavesCore), onProgress, {
        selection: this.settings.selection,
        cache: this.settings.cache,
        signal,
      });
      await surveyed;
      signal.throwIfAborted();
      const lack = shortfall((analysis.learned?.snapshot ?? analysis.snapshot()).entries.length, "judge");
      this.status = {
        state: lack ? "unlearned" : "ready",
        message: lack ?? "Every entry has been judged.",
        progress: 1,
      };
      this.invalidate();
      this.reasoners.learnFrom(analysis.learned?.joint.corpus);
    } catch (error) {
      const message = `Learning failed: ${error instanceof Error ? error.message : String(error)}`;
      if (signal.aborted) return;
      // Its other tasks are of no use now.
      this.learning.abort();
      this.report({ state: "failed", message, progress: 1 });
    }
  }

  private report(status: Status): void {
    this.status = status;
    this.listener.statusChanged();
  }

  private invalidate(): void {
    this.found = undefined;
    this.listener.findingsChanged();
  }
}

function isPronounced(block: Block): boolean {
  return block.entries.some(({ symbols }) => symbols.length > 0);
}
