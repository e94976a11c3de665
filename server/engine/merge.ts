import { statSync } from "node:fs";
import { resolve } from "node:path";
import { admitReferences } from "../../core/analysis/references";
import {
  incoming,
  MERGE_CANDIDATES,
  needsLearnedTranslation,
  translatedEntries,
  wordsOnlyIn,
  type Incoming,
} from "../../core/features/merge/new-entries";
import { mergeThreeWay } from "../../core/features/merge/three-way";
import type { LeftOut } from "../../core/features/pronounce/new-words";
import { WordPronouncer } from "../../core/features/pronounce/pronouncer";
import type { Entry } from "../../core/formats/block";
import { learners } from "../../core/learners";
import { textAfter } from "../../core/lexicon/edits";
import { Lexicon } from "../../core/lexicon/lexicon";
import { writerOf } from "../../core/lexicon/writer";
import { InputError } from "../../core/support/input-error";
import { finish } from "../../core/support/steps";
import { writeAtomically } from "./atomic-write";
import { lexiconComparand } from "./comparands";
import type { LexiconSettings } from "./config/schema";
import { encode } from "./encoding";
import { aboutFile, rewriteLexicon, type LexiconFile } from "./files";
import { byAllMeans, lazyModel, translationsFor, type LazyModel } from "./guess";
import type { Host, Notify } from "./host";
import { openFile, type Opened } from "./open";
import { usualMethod } from "./train";

export interface Merged {
  /** The lexicon's text with the new words. */
  readonly text: string;
  /** How many words came from each of the others. */
  readonly counts: readonly { readonly path: string; readonly words: number }[];
  /** The least sure first. Only translated entries are unsure. */
  readonly unsure: readonly { readonly word: string; readonly pronunciation: string; readonly probability: number }[];
  readonly skipped: readonly LeftOut[];
}

/** Brings in the words that only the others have. Of several that have a word, the first gives it. */
export async function mergeLexicons(opened: Opened, paths: readonly string[], host: Host): Promise<Merged> {
  const { lexicon } = opened.analysis;
  const writer = writerOf(lexicon);
  const taken = new Map<string, Incoming[]>();
  const skipped = new Map<string, LeftOut>();
  const model = lazyModel(opened, { method: usualMethod(learners[0].name) }, host);
  const counts: Merged["counts"][number][] = [];
  for (const path of paths) {
    const other = openFile(path, {}, host.notify).lexicon;
    const words = [...wordsOnlyIn(other, lexicon)].filter(([key]) => !taken.has(key));
    const found =
      words.length > 0
        ? await inOwnPhones(
            opened,
            path,
            other,
            words.map(([, entries]) => entries),
            model,
            host,
          )
        : [];
    const before = taken.size;
    words.forEach(([key, [{ headword: word }]], i) => {
      const distinct = new Map(
        found[i]
          .toReversed()
          .map((entry) => [
            [writer.headword(entry.headword), ...entry.symbols].join(" "),
            { ...entry, headword: writer.headword(entry.headword) },
          ]),
      );
      const entries = [...distinct.values()].reverse();
      const obstacles = entries.map((entry) => writer.obstacleTo(entry));
      const writable = entries
        .filter((_, at) => obstacles[at] === undefined)
        .slice(0, lexicon.reader.holdsOneReading ? 1 : undefined);
      if (writable.length > 0) taken.set(key, writable);
      else skipped.set(key, { word, reason: obstacles.at(0) ?? "its phones have no counterpart in this lexicon" });
    });
    counts.push({ path, words: taken.size - before });
  }
  const entries = [...taken.values()].flat();
  const unsure = entries.filter(({ probability }) => probability < 1).sort((a, b) => a.probability - b.probability);
  return {
    text: textAfter(
      lexicon,
      aboutFile(opened.file.path, () => writer.add(entries)),
    ),
    counts,
    unsure: unsure.map(({ headword, symbols, probability }) => ({
      word: headword,
      pronunciation: lexicon.reader.join(symbols),
      probability,
    })),
    skipped: [...skipped].flatMap(([key, leftOut]) => (taken.has(key) ? [] : leftOut)),
  };
}

async function inOwnPhones(
  { analysis }: Opened,
  path: string,
  other: Lexicon,
  words: readonly Entry[][],
  model: LazyModel,
  host: Host,
): Promise<Incoming[][]> {
  const { lexicon } = analysis;
  const comparands = needsLearnedTranslation(other, lexicon) ? [lexiconComparand(path, other)] : [];
  const translation = (await translationsFor(analysis, comparands, [], host)).at(0);
  if (translation) {
    const spelled = await byAllMeans(
      new WordPronouncer(analysis),
      model,
      [],
      host,
    )(
      words.map(([{ headword }]) => headword),
      MERGE_CANDIDATES,
    );
    return words.map((entries, i) => translatedEntries(entries, translation, spelled[i].predictions, lexicon.notation));
  }
  const [{ reference, notice }] = finish(admitReferences(lexicon, [{ name: path, lexicon: other }]));
  if (!reference) throw new InputError(notice?.replace("learned from", "merged"), { file: path });
  return words.map(([{ headword }]) =>
    reference.lookUp(headword).map((entry) => incoming(entry, { symbols: entry.symbols, probability: 1 })),
  );
}

/** Writes the result into `ours`, as git asks of a merge driver. Returns the words in conflict. */
export function mergeWithAncestor(
  ours: LexiconFile,
  theirs: string,
  ancestor: string,
  settings: LexiconSettings,
  notify: Notify,
  output = ours.path,
): readonly string[] {
  const format = ours.lexicon.entryCount > 0 ? ours.lexicon.format.id : settings.format;
  const [other, base] = [theirs, ancestor].map((path) => {
    const isEmpty = aboutFile(path, () => statSync(path)).size === 0;
    return isEmpty ? new Lexicon("") : openFile(path, { ...settings, format }, notify).lexicon;
  });
  const { edits, conflicts } = mergeThreeWay(ours.lexicon, other, base);
  writeLexiconAs(ours, output, textAfter(ours.lexicon, edits));
  return conflicts;
}

/** In the lexicon's own encoding, over itself or to another file. */
export function writeLexiconAs(file: LexiconFile, output: string, text: string): void {
  if (resolve(output) === resolve(file.path)) rewriteLexicon(file, text);
  else aboutFile(output, () => writeAtomically(output, encode(text, file)));
}
