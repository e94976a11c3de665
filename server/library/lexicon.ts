import {
  Analysis,
  diffAsData,
  findEntries,
  findingsAsData,
  InputError,
  lineNumberOf,
  rewrite,
  textAfter,
  type Entry,
  type Search,
} from "../../core";
import { addEntries, type Addition } from "../engine/add";
import { checkLexicon } from "../engine/check";
import { parseSettings } from "../engine/config/parse";
import type { LexiconSettings } from "../engine/config/schema";
import { rewriteLexicon } from "../engine/files";
import { defaultJobs, withoutProgress, type Host } from "../engine/host";
import { mergeLexicons, writeLexiconAs } from "../engine/merge";
import { findMissing } from "../engine/missing";
import { openFile, openWithReferences, type Opened } from "../engine/open";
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
    notify: (message) => {
      if (!this.notes.includes(message)) this.notes.push(message);
    },
    withProgress: withoutProgress,
  };
  private opened: Opened;
  private predictor?: Predict;
  /** Calls take turns, since they share one analysis. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    path: string,
    private readonly settings: LexiconSettings,
  ) {
    if (typeof path !== "string") throw new InputError("The lexicon's path must be a string.");
    this.opened = openWithReferences(path, settings, this.host.notify);
  }

  get entries(): api.Entry[] {
    return this.asData(this.opened.file.lexicon.entries());
  }

  check({ top, threshold, corpus, learn = true }: Parameters<api.Lexicon["check"]>[0] = {}): Promise<api.Finding[]> {
    return this.inTurn(async () => {
      const { file, analysis } = this.opened;
      const verdicts = readVerdicts(file.path, this.host.notify);
      const request = {
        top: countOf("top", top),
        threshold: parseSettings({ threshold }).threshold,
        learn,
        verdicts,
        corpus: corpus && stringsOf("corpus", corpus),
      };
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

  missing(paths: Iterable<string>): Promise<api.Missing> {
    return this.inTurn(() => findMissing(this.opened, stringsOf("paths", paths), this.host));
  }

  add(words: Parameters<api.Lexicon["add"]>[0]): Promise<api.Added> {
    const additions = (): Addition[] =>
      Array.from(words, (each) =>
        typeof each === "string" ? { word: each } : { word: each.word, phones: each.pronunciation },
      );
    return this.writing(() => addEntries(this.opened, additions(), this.host));
  }

  find(search: Search = {}): Promise<api.Entry[]> {
    return this.inTurn(() => this.asData(findEntries(this.opened.file.lexicon, search)));
  }

  rewrite(rule: string, { word, write = false }: Parameters<api.Lexicon["rewrite"]>[1] = {}): Promise<api.Rewritten[]> {
    const work = (): api.Rewritten[] => {
      const { file } = this.opened;
      const { changes, edits } = rewrite(file.lexicon, rule, word);
      if (write && edits.length > 0) rewriteLexicon(file, textAfter(file.lexicon, edits));
      return Array.from(changes, ([entry, symbols]) => ({
        ...this.asData([entry])[0],
        rewritten: file.lexicon.reader.join(symbols),
      }));
    };
    return write ? this.writing(work) : this.inTurn(work);
  }

  diff(other: string): Promise<api.Diff> {
    return this.inTurn(() => diffAsData(this.opened.file.lexicon, openFile(other, {}, this.host.notify).lexicon));
  }

  merge(others: Iterable<string>, { output }: { output?: string } = {}): Promise<api.Merged> {
    return this.writing(async () => {
      const merged = await mergeLexicons(this.opened, stringsOf("others", others), this.host);
      if (output !== undefined) writeLexiconAs(this.opened.file, output, merged.text);
      return merged;
    });
  }

  async close(): Promise<void> {
    this.closing.abort(new Error("The lexicon is closed."));
    await this.queue;
    await this.pool.endIdle();
  }

  private asData(entries: readonly Entry[]): api.Entry[] {
    const { reader } = this.opened.file.lexicon;
    return entries.map((entry) => ({
      word: entry.headword,
      pronunciation: reader.join(entry.symbols),
      line: lineNumberOf(entry),
    }));
  }

  /** The file is read again afterwards. */
  private writing<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      const result = await work();
      this.opened = openWithReferences(this.opened.file.path, this.settings, this.host.notify);
      this.predictor = undefined;
      return result;
    });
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
