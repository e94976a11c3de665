import { Alphabet } from "../../../core/align/alphabet";
import type { Example } from "../../../core/align/corpus";
import { Block, type Entry } from "../../../core/formats/block";
import { STALE_SHARE, type Knowledge } from "../../../core/knowledge";
import type { Snapshot } from "../../../core/learned";
import type { Lexicon } from "../../../core/lexicon";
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
  { corpus }: Knowledge,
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
  const kept: (Entry | undefined)[] = [];
  const added: Entry[] = [];
  const removed: Example[] = [];
  const agree = (i: number, j: number): boolean =>
    i < before.length && j < now.length ? before.textAt(i) === now.textAt(j) : i === before.length && j === now.length;
  /** The fewest examples and entries to pass over until the two agree again. */
  const gapAt = (i: number, j: number): [number, number] | undefined => {
    const [mostGone, mostCome] = [most - removed.length, most - added.length];
    for (let sum = 1; sum <= mostGone + mostCome; sum++) {
      for (let gone = Math.max(0, sum - mostCome); gone <= Math.min(sum, mostGone); gone++) {
        if (agree(i + gone, j + sum - gone)) return [gone, sum - gone];
      }
    }
    return undefined;
  };
  for (let next = 0; kept.length < before.length || next < entries.length;) {
    if (agree(kept.length, next)) {
      kept.push(entries[next++]);
      continue;
    }
    const gap = gapAt(kept.length, next);
    if (!gap) return undefined;
    const gone = Array.from({ length: gap[0] }, (_, i) => before.at(kept.length + i));
    removed.push(...gone);
    kept.push(...gone.map(() => undefined));
    added.push(...entries.slice(next, (next += gap[1])));
  }
  return { kept, added, removed };
}

/** Its block is on no line, like one that an edit has replaced. */
function departed({ headword, symbols }: Example): Entry {
  const block = new Block("", "");
  const entry = { block, headword, symbols, headwordSpan: { start: 0, end: 0 }, bounds: [] };
  block.add(entry);
  return entry;
}
