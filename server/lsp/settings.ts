import { statSync, unwatchFile, watchFile } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, learners as known, Verdicts, type Lexicon, type Source } from "../../core";
import { modelCache } from "../engine/cache";
import type { ModelCache } from "../engine/cache/model-cache";
import { lexiconComparand, voiceComparand, type Comparand } from "../engine/comparands";
import { configPlaces, settingsOf } from "../engine/config/config";
import type { LexiconSettings } from "../engine/config/schema";
import { voiceOf } from "../engine/espeak";
import { aboutFile, readLexicon, type FileOptions } from "../engine/files";
import { lexiconsAmong, readingOf } from "../engine/open";
import { phoneListPaths } from "../engine/phone-list";
import { isFileName, referencePaths } from "../engine/references";
import { readVerdicts, reviewedPath } from "../engine/reviewed-file";
import type { SessionSettings } from "../engine/session";

/** Polling serves every client, and sees files outside the workspace and files that do not exist yet. */
const POLL_MS = 500;

/** These language modes name a format. `cmudict` does not: it is given to every `.dict` file. */
const FORMAT_LANGUAGES = ["celex", "ephod"];

/** The `phonolint` section of the editor's settings. */
export interface EditorSettings {
  readonly threshold?: number;
  readonly learn: boolean;
  readonly ipaHints: boolean;
  readonly trainsBest?: boolean;
  readonly learners?: readonly string[];
}

/** A value of the wrong type counts as unset. */
export function editorSettingsFrom(section: unknown): EditorSettings {
  const { threshold, ipaHints, learn, learners, bestLearner } = (section ?? {}) as Record<string, unknown>;
  return {
    threshold: typeof threshold === "number" ? threshold : undefined,
    learn: learn !== false,
    ipaHints: ipaHints === true,
    trainsBest: bestLearner === "always" || undefined,
    learners: Array.isArray(learners)
      ? (learners as string[]).filter((each) => known.some(({ name }) => name === each))
      : undefined,
  };
}

/** The language mode that suits a format. */
export function languageOf(format = ""): string {
  return [...FORMAT_LANGUAGES, "cmudict"].find((language) => format.startsWith(language)) ?? "lexicon";
}

/** `undefined` for a document that is no file on this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

interface SettingsListener {
  /** A file that the settings rest on has changed. */
  readonly changed: () => void;
  readonly failed: (message: string) => void;
}

/** One document's settings: the editor's, over those of phonolint.json, over what its language mode implies. */
export class DocumentSettings {
  /** The last that could be read. */
  verdicts = Verdicts.none;
  showsIpa = false;
  private cache?: ModelCache;
  private readonly path: string | undefined;
  /** The last that could be read, so that a slip in phonolint.json does not undo them all. */
  private configured: LexiconSettings = {};
  private reading: FileOptions = {};
  /** By file, version and settings. A reference that is the same object causes no learning. */
  private references = new Map<string, Source>();
  private comparands = new Map<string, Comparand>();
  private readonly watched = new Set<string>();
  private failures: string[] = [];

  constructor(
    uri: string,
    private readonly languageId: string,
    private readonly listener: SettingsListener,
  ) {
    this.path = pathOf(uri);
  }

  read({ threshold, ipaHints, learn, learners, trainsBest }: EditorSettings): SessionSettings {
    this.showsIpa = ipaHints;
    if (this.path !== undefined) this.readFiles(this.path, learn);
    const { languageId, configured } = this;
    return {
      reading: {
        ...this.reading,
        format: configured.format ?? FORMAT_LANGUAGES.find((language) => language === languageId),
        fallbackFormat: languageId === "cmudict" ? "cmudict" : undefined,
      },
      selection: { threshold: threshold ?? configured.threshold, levels: configured.rules, verdicts: this.verdicts },
      learn,
      references: [...this.references.values()],
      compareWith: [...this.comparands.values()],
      thorough: configured.thorough,
      trainsBest,
      learners: learners ?? configured.learners,
      cache: (this.cache ??= modelCache(this.path)),
    };
  }

  close(): void {
    for (const path of this.watched) unwatchFile(path, this.listener.changed);
  }

  private readFiles(path: string, learn: boolean): void {
    const told = this.failures;
    this.failures = [];
    this.configured = this.attempt(() => this.watchedSettingsOf(path)) ?? this.configured;
    for (const list of phoneListPaths(path, this.configured.phoneList)) this.watch(list);
    this.reading = this.attempt(() => readingOf(path, this.configured)) ?? this.reading;
    this.watch(reviewedPath(path));
    this.verdicts = this.attempt(() => readVerdicts(path, (warning) => this.failures.push(warning))) ?? this.verdicts;
    const others = learn ? referencePaths(path, lexiconsAmong(this.configured.learnFrom)) : [];
    this.references = new Map(others.flatMap((other) => this.attempt(() => [this.reference(other)]) ?? []));
    const compared = learn ? referencePaths(path, this.configured.compareWith ?? []) : [];
    this.comparands = new Map(compared.flatMap((other) => this.attempt(() => [this.comparand(other)]) ?? []));
    for (const failure of new Set(this.failures)) if (!told.includes(failure)) this.listener.failed(failure);
  }

  private reference(path: string): [string, Source] {
    const { key, read } = this.otherLexicon(path);
    return [key, this.references.get(key) ?? { name: path, lexicon: read() }];
  }

  private comparand(name: string): [string, Comparand] {
    const voice = voiceOf(name);
    if (voice !== undefined) return [name, this.comparands.get(name) ?? voiceComparand(voice, true)];
    const { key, read } = this.otherLexicon(name);
    return [key, this.comparands.get(key) ?? lexiconComparand(name, read())];
  }

  /** `key` changes with the file and its settings. */
  private otherLexicon(path: string): { key: string; read: () => Lexicon } {
    if (!isFileName(path)) return { key: path, read: () => readLexicon(path).lexicon };
    this.watch(path);
    const reading = readingOf(path, this.watchedSettingsOf(path));
    const { mtimeMs, size } = aboutFile(path, () => statSync(path));
    return { key: JSON.stringify([path, mtimeMs, size, reading]), read: () => readLexicon(path, reading).lexicon };
  }

  private watchedSettingsOf(path: string): LexiconSettings {
    for (const place of configPlaces(dirname(path))) this.watch(place);
    return settingsOf(path);
  }

  private watch(path: string): void {
    if (this.watched.has(path)) return;
    this.watched.add(path);
    watchFile(path, { interval: POLL_MS, persistent: false }, this.listener.changed);
  }

  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.failures.push(error.message);
      return undefined;
    }
  }
}
