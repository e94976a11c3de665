import { Alphabet } from "../../../core/align/alphabet";
import type { Example } from "../../../core/align/corpus";
import { Block, type Entry } from "../../../core/formats/block";
import type { Lexicon } from "../../../core/lexicon/lexicon";
import type { Snapshot } from "../../../core/ranking/lexicon-models";
import { STALE_SHARE, type ModelData } from "../../../core/ranking/model-data";
import { hunksBetween } from "../../../core/support/hunks";
import type { SerializedExamples } from "../serialized-examples";

/** The lexicon's own entries, as they were stored and as they are. */
interface Versions {
  readonly before: SerializedExamples;
  readonly now: SerializedExamples;
}

/**
 * The snapshot that stored knowledge was learned from, told in today's entries, as if the file had been edited in the
 * editor since. `undefined` if the knowledge no longer serves: too much has changed, or a letter or phone is new.
 */
export function earlierSnapshot(
  lexicon: Lexicon,
  today: Snapshot,
  examples: Versions,
  { corpus }: ModelData,
): Snapshot | undefined {
  const own = today.entries.slice(0, today.ownCount);
  const changes = match(examples, own, Math.floor(STALE_SHARE * own.length));
  if (!changes) return undefined;
  const { kept, added, removed } = changes;
  const alphabet = new Alphabet(corpus);
  const isNovel = ({ headword, symbols }: Entry): boolean =>
    alphabet.spell(headword).unseen.length > 0 || alphabet.phoneIdsOf(symbols, lexicon.notation).includes(-1);
  if (added.some(isNovel)) return undefined;
  // A word's variants are evidence about each other, so their stored scores lapse together.
  const variants = [...added, ...removed].flatMap(({ headword }) => lexicon.lookUp(headword));
  const later = new Set([...added, ...variants].map(({ block }) => block));
  const entries = kept.map((entry, i) => (entry && !later.has(entry.block) ? entry : departed(examples.before.at(i))));
  return { entries: entries.concat(today.entries.slice(today.ownCount)), ownCount: entries.length, later };
}

interface Changes {
  /** For each example, the entry that says the same. */
  readonly kept: readonly (Entry | undefined)[];
  readonly added: readonly Entry[];
  readonly removed: readonly Example[];
}

/** In order, so an entry that has moved, and has other neighbours, counts as changed. Gives up past `most` changes. */
function match({ before, now }: Versions, entries: readonly Entry[], most: number): Changes | undefined {
  const hunks = hunksBetween(before.texts(), now.texts(), 2 * most);
  const added = hunks.flatMap(({ otherStart, otherEnd }) => entries.slice(otherStart, otherEnd));
  if (Math.max(added.length, before.length - now.length + added.length) > most) return undefined;
  const removed = hunks.flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, i) => before.at(start + i)),
  );
  const kept: (Entry | undefined)[] = [...entries];
  for (const { start, end, otherStart, otherEnd } of hunks.toReversed())
    kept.splice(otherStart, otherEnd - otherStart, ...new Array<undefined>(end - start));
  return { kept, added, removed };
}

/** Its block is on no line, like one that an edit has replaced. */
function departed({ headword, symbols }: Example): Entry {
  const block = new Block("", "");
  const entry = { block, headword, symbols, headwordSpan: { start: 0, end: 0 }, bounds: [] };
  block.add(entry);
  return entry;
}
