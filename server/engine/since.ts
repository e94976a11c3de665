import { realpathSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { ChangedEntries } from "../../core/analysis/changed-entries";
import { Lexicon } from "../../core/lexicon/lexicon";
import { editDistance } from "../../core/support/difference";
import { InputError } from "../../core/support/input-error";
import { decode } from "./encoding";
import { aboutFile, unpacked, type LexiconFile } from "./files";
import { Revision } from "./git";

/** So many files that are gone are tried as the earlier name of one that is new. */
const MOST_FORMER_NAMES = 20;

/** What the file says that it did not say at a git revision. */
export function changedSince(file: LexiconFile, revisionName: string): ChangedEntries {
  return aboutFile(file.path, () => {
    const real = realpathSync.native(file.path);
    const revision = new Revision(real, revisionName);
    const link = join(realpathSync.native(dirname(file.path)), basename(file.path));
    const names = [real, link].flatMap((path) => revision.nameOf(path) ?? []);
    for (const name of new Set(names)) {
      const bytes = revision.read(name);
      if (bytes) return closest(file.lexicon, readings(bytes, file));
    }
    return closest(file.lexicon, formerSelves(file, names[0], revision));
  });
}

function closest(lexicon: Lexicon, versions: Iterable<Lexicon>): ChangedEntries {
  let best: ChangedEntries | undefined;
  for (const version of versions) {
    const changed = new ChangedEntries(lexicon, version);
    if (!best || changed.blocks.size < best.blocks.size) best = changed;
  }
  return best ?? new ChangedEntries(lexicon);
}

/** Renames are found by entries. Git goes by bytes, and would miss one that is unstaged, re-spaced or re-encoded. */
function* formerSelves(file: LexiconFile, name: string, revision: Revision): Generator<Lexicon> {
  const distance = (other: string): number =>
    editDistance(basename(other), basename(name)) + (extname(other) === extname(name) ? 0 : 100);
  const likeliest = revision.goneFiles().sort((a, b) => distance(a) - distance(b));
  for (const other of likeliest.slice(0, MOST_FORMER_NAMES)) {
    const bytes = unlessRefused(() => revision.read(other));
    for (const earlier of bytes ? readings(bytes, file) : []) {
      const least = Math.min(earlier.entryCount, file.lexicon.entryCount) / 2;
      if (new ChangedEntries(file.lexicon, earlier).keptCount > least) yield earlier;
    }
  }
}

/** An earlier version may be in the file's present encoding and format, or in others. */
function* readings(bytes: Buffer, { encoding, lexicon }: LexiconFile): Generator<Lexicon> {
  const texts = [encoding, undefined].flatMap(
    (named) => unlessRefused(() => decode(unpacked(bytes), named).text) ?? [],
  );
  for (const text of new Set(texts)) {
    if (text.includes("\0")) continue;
    const detected = unlessRefused(() => new Lexicon(text, { columns: lexicon.options.columns }));
    if (detected) yield detected;
    if (detected?.format === lexicon.format) continue;
    const alike = unlessRefused(() => new Lexicon(text, { format: lexicon.format.id }));
    if (alike) yield alike;
  }
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
