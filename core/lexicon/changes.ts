import { Block, type Entry, type Edit } from "../formats/block";
import type { Draft } from "../formats/format";
import { sameSequence } from "../support/packed";
import { composed } from "../support/text";
import { Lexicon } from "./lexicon";
import { entriesIn, type Meant } from "./read-back";
import { columnsOf } from "./records";
import { nextVariantNumber, variantsOf } from "./variants";
import { writerOf } from "./writer";

/** What becomes of an entry. Without either part, it is removed. */
export type EntryChange = Partial<Meant>;

export interface Changed {
  readonly edits: readonly Edit[];
  /** Those that the change made the same as another, and that were removed. */
  readonly merged: readonly Entry[];
  /** Those that are left as they were, each with the reason. */
  readonly refused: ReadonlyMap<Entry, string>;
}

/** Makes many changes at once, of which several may be in one block or one word. Variants close their gaps. */
export function changeEntries(lexicon: Lexicon, changes: ReadonlyMap<Entry, EntryChange>): Changed {
  const { reader } = lexicon;
  const writer = writerOf(lexicon);
  const refused = new Map<Entry, string>();
  const plan = new Map<Entry, Partial<Draft> | null>();
  for (const [entry, { headword, symbols }] of changes) {
    const written = symbols?.length ? writer.repair(entry, symbols) : undefined;
    const refusal = symbols?.length === 0 ? "no phone would be left" : written?.refusal;
    if (refusal !== undefined) refused.set(entry, refusal);
    else if (headword !== undefined)
      plan.set(
        entry,
        writer.isListed({ headword, symbols: entry.symbols }, entry)
          ? null
          : { headword, variant: nextVariantNumber(lexicon, headword) },
      );
    else plan.set(entry, symbols ? { symbols } : null);
  }
  const merged: Entry[] = [];
  for (const headword of new Set(Array.from(plan.keys(), (entry) => entry.headword))) {
    const variants = variantsOf(lexicon, headword);
    if (variants.length < 2) continue;
    const kept = new Map<string, Entry>();
    const rest = variants.filter((entry) => {
      const change = plan.get(entry);
      if (change === null || change?.headword !== undefined) return false;
      const key = JSON.stringify([
        (change?.symbols ?? entry.symbols).map(composed),
        entry.tag,
        entry.recordId,
        columnsOf(lexicon, entry),
      ]);
      const twin = kept.get(key);
      // Entries that were alike before are not this change's to merge.
      if (!twin || (!change && !plan.has(twin))) return kept.set(key, entry);
      plan.set(entry, null);
      merged.push(entry);
      return false;
    });
    if (rest.length === variants.length || !rest.some(({ variant }) => variant)) continue;
    for (const [entry, variant] of writer.numbersFor(rest)) plan.set(entry, { ...plan.get(entry), variant });
  }
  const texts = new Map<Block, string | null>();
  for (const [entry, change] of plan) {
    const { block } = entry;
    const isSame = (other: Entry): boolean =>
      other.headword === entry.headword && other.tag === entry.tag && sameSequence(other.symbols, entry.symbols);
    const current = texts.has(block) ? entriesIn(lexicon, texts.get(block) ?? null).findLast(isSame) : entry;
    if (current) texts.set(block, change ? reader.rewrite(current, change) : reader.remove(current));
  }
  return { edits: Array.from(texts, ([block, text]) => ({ block, text })), merged, refused };
}
