import { Analysis, findingsAsData, InputError, lineNumberOf } from "../../core";
import { checkLexicon } from "../engine/check";
import { parseSettings } from "../engine/config/parse";
import type { LexiconSettings } from "../engine/config/schema";
import { defaultJobs, withoutProgress, type Host } from "../engine/host";
import { openWithReferences, type Opened } from "../engine/open";
import { WorkerPool } from "../engine/pool";
import { predictFromLexicon, type Predict, type PredictRequest } from "../engine/predict";
import { readVerdicts } from "../engine/reviewed-file";
import type * as api from "./api";

/** One open lexicon, served by the engine that the command uses. */
export class LibraryLexicon implements api.Lexicon {
  readonly notes: string[] = [];
  private readonly closing = new AbortController();
  private readonly pool = new WorkerPool(defaultJobs());
  private readonly host: Host = {
    run: this.pool.runner(this.closing.signal),
    usesCache: true,
    notify: (message) => void (this.notes.includes(message) || this.notes.push(message)),
    withProgress: withoutProgress,
  };
  private readonly opened: Opened;
  private predictor?: Predict;
  /** Calls take turns, since they share one analysis. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(path: string, settings: LexiconSettings) {
    if (typeof path !== "string") throw new InputError("The lexicon's path must be a string.");
    this.opened = openWithReferences(path, settings, this.host.notify);
  }

  get entries(): api.Entry[] {
    const { lexicon } = this.opened.analysis;
    return lexicon.entries().map((entry) => ({
      word: entry.headword,
      pronunciation: lexicon.reader.join(entry.symbols),
      line: lineNumberOf(entry),
    }));
  }

  check({ top, threshold, learn = true }: Parameters<api.Lexicon["check"]>[0] = {}): Promise<api.Finding[]> {
    return this.inTurn(async () => {
      const { file, analysis } = this.opened;
      const verdicts = readVerdicts(file.path, this.host.notify);
      const request = { top: countOf("top", top), threshold: parseSettings({ threshold }).threshold, learn, verdicts };
      const asked = learn ? analysis : new Analysis(analysis.lexicon, analysis.references);
      return findingsAsData(asked, await checkLexicon({ ...this.opened, analysis: asked }, request, this.host));
    });
  }

  predict(words: Iterable<string>, { nbest, lookup }: PredictRequest = {}): Promise<api.PredictedWord[]> {
    return this.inTurn(() => {
      this.predictor ??= predictFromLexicon(this.opened, {}, this.host);
      return this.predictor(stringsOf("words", words), { nbest: countOf("nbest", nbest), lookup });
    });
  }

  async close(): Promise<void> {
    this.closing.abort(new Error("The lexicon is closed."));
    await this.queue;
    await this.pool.endIdle();
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => {
      this.closing.signal.throwIfAborted();
      return work();
    });
    this.queue = result.catch(() => undefined);
    return result;
  }
}

function countOf(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value > 0)) return value;
  throw new InputError(`"${name}" must be a whole number, 1 or more.`);
}

function stringsOf(name: string, items: unknown): string[] {
  const list = typeof items === "object" && items && Symbol.iterator in items && [...(items as Iterable<unknown>)];
  if (list && list.every((item) => typeof item === "string")) return list;
  throw new InputError(`"${name}" must be a list of strings.`);
}
