import type { Entry } from "../../formats/block";
import type { Lexicon } from "../../lexicon/lexicon";
import { wordKey } from "../../support/text";

/** Every entry, bare words included, in file order. */
export function allEntries({ blocks }: Lexicon): Entry[] {
  const entries: Entry[] = [];
  for (const block of blocks) for (const entry of block.entries) entries.push(entry);
  return entries;
}

/** Whatever their case and Unicode form: the word itself, then words that start with it, then words that hold it. */
export function findHeadwords(entries: Iterable<Entry>, query: string, most: number): Entry[] {
  const wanted = wordKey(query.trim());
  const tiers: Entry[][] = [[], [], []];
  for (const entry of entries) {
    const key = wordKey(entry.headword);
    const at = key.indexOf(wanted);
    if (at < 0) continue;
    const tier = tiers[at > 0 ? 2 : +(key !== wanted)];
    if (tier.length < most) tier.push(entry);
  }
  return tiers.flat().slice(0, most);
}
