import { createRequire } from "node:module";
import { Analysis } from "../../core/analysis/analysis";
import { admitReferences } from "../../core/analysis/references";
import { parseColumns } from "../../core/formats/table/columns";
import { InputError } from "../../core/support/input-error";
import { finish } from "../../core/support/steps";
import { lexiconComparand, voiceComparand, type Comparand } from "./comparands";
import { settingsOf } from "./config/config";
import type { LexiconSettings } from "./config/schema";
import { guessingVoice, voiceOf } from "./espeak";
import { readLexicon, type FileOptions, type LexiconFile } from "./files";
import type { Host, Notify } from "./host";
import type * as NumberWords from "./number-words";
import { phoneListPaths, readPhoneList } from "./phone-list";
import { referencePaths } from "./references";

export interface Opened {
  readonly file: LexiconFile;
  readonly analysis: Analysis;
  readonly settings: LexiconSettings;
}

/** The given settings override phonolint.json, which overrides detection. Lists of other lexicons are joined. */
export function settingsWith(path: string, given: LexiconSettings): LexiconSettings {
  const configured = settingsOf(path);
  const overrides = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  return {
    ...configured,
    ...Object.fromEntries(overrides),
    rules: given.rules ? { ...configured.rules, ...given.rules } : configured.rules,
    learnFrom: referencePaths(path, [...(given.learnFrom ?? []), ...(configured.learnFrom ?? [])]),
    compareWith: referencePaths(path, [...(given.compareWith ?? []), ...(configured.compareWith ?? [])]),
  };
}

/** The settings that say how a file is read. */
export function readingOf(path: string | undefined, settings: LexiconSettings): FileOptions {
  const { format, encoding, phoneSet, target, language, houseRules } = settings;
  const columns = typeof settings.columns === "string" ? parseColumns(settings.columns) : settings.columns;
  const phoneList = readPhoneList(phoneListPaths(path, settings.phoneList));
  const numberWords =
    language === undefined
      ? undefined
      : (digits: string, ordinal: boolean) => loadNumberWords()(language, digits, ordinal);
  const voice = settings.learnFrom?.map(voiceOf).find((each) => each !== undefined);
  return {
    format,
    encoding,
    phoneSet,
    columns,
    phoneList,
    target,
    language,
    houseRules,
    numberWords,
    voice: voice === undefined ? undefined : guessingVoice(voice),
  };
}

export function openFile(path: string, given: LexiconSettings, notify: Notify): LexiconFile {
  const file = readLexicon(path, readingOf(path, settingsWith(path, given)));
  if (file.doubt !== undefined) notify(`${path}: ${file.doubt}`);
  if (file.lexicon.reader.description !== undefined) notify(`${path}: ${file.lexicon.description}`);
  return file;
}

/** A lexicon with those that it learns from. */
export function openWithReferences(path: string, given: LexiconSettings, notify: Notify): Opened {
  const settings = settingsWith(path, given);
  const file = openFile(path, given, notify);
  const sources = lexiconsAmong(settings.learnFrom).map((name) => ({
    name,
    lexicon: openFile(name, {}, notify).lexicon,
  }));
  const references = finish(admitReferences(file.lexicon, sources)).map(({ reference, notice }, i) => {
    if (!reference) throw new InputError(notice, { file: sources[i].name });
    if (notice !== undefined) notify(notice);
    return reference;
  });
  return { file, settings, analysis: new Analysis(file.lexicon, references) };
}

export function comparandsOf({ compareWith = [] }: LexiconSettings, { usesCache, notify }: Host): Comparand[] {
  return compareWith.map((name) => {
    const voice = voiceOf(name);
    return voice === undefined
      ? lexiconComparand(name, openFile(name, {}, notify).lexicon)
      : voiceComparand(voice, usesCache);
  });
}

function loadNumberWords(): typeof NumberWords.numberWords {
  return (createRequire(__filename)("./number-words.js") as typeof NumberWords).numberWords;
}

/** The lexicons among the things to learn from. A voice is asked word by word instead. */
export function lexiconsAmong(learnFrom: readonly string[] = []): string[] {
  return learnFrom.filter((name) => voiceOf(name) === undefined);
}
