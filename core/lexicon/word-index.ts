import type { Entry } from "../formats/block";
import { firstWhere } from "../support/packed";
import { PairIndex } from "../support/pair-index";
import { wordKey } from "../support/text";

/** Most words have one entry, and an array for each would cost nearly as much memory as the entry. */
type Bucket = Entry | Entry[];

/** A look-up among so many entries is kept, since each of them may ask for it. */
const MANY_ENTRIES = 8;

/** Entries by their word, whatever its case and Unicode form. It keeps hashes, not a second string for each word. */
export class WordIndex {
  /** Numbers the hashes, in half the time that a Map takes. */
  private readonly ids = new PairIndex();
  private readonly buckets: (Bucket | undefined)[] = [];
  /** The entries whose bucket holds others. */
  private readonly crowded = new Set<Entry>();
  private readonly found = new Map<string, readonly Entry[]>();

  /** In file order. */
  lookUp(word: string): readonly Entry[] {
    const id = this.ids.find(hashOf(word), 0);
    const bucket = (id < 0 ? undefined : this.buckets[id]) ?? [];
    const entries = Array.isArray(bucket) ? bucket : [bucket];
    const matches = ({ headword }: Entry): boolean => headword === word || wordKey(headword) === wordKey(word);
    if (entries.length < MANY_ENTRIES) return entries.every(matches) ? entries : entries.filter(matches);
    const found = this.found.get(word) ?? entries.filter(matches);
    this.found.set(word, found);
    return found;
  }

  /** False only if no other entry has the same word. Much quicker than a look-up. */
  mayShare(entry: Entry): boolean {
    return this.crowded.has(entry);
  }

  add(entry: Entry): void {
    const id = this.ids.intern(hashOf(entry.headword), 0);
    const bucket = this.buckets[id];
    if (!bucket) {
      this.buckets[id] = entry;
      return;
    }
    this.forget();
    const entries = Array.isArray(bucket) ? bucket : [bucket];
    this.crowded.add(entries[0]).add(entry);
    const place = firstWhere(entries.length, (i) => entries[i].block.line > entry.block.line);
    // Growing an array in place leaves it room to spare, which a word of two entries will never use.
    if (entries === bucket) entries.splice(place, 0, entry);
    else this.buckets[id] = entries.toSpliced(place, 0, entry);
  }

  remove(entry: Entry): void {
    const id = this.ids.intern(hashOf(entry.headword), 0);
    const bucket = this.buckets[id];
    if (Array.isArray(bucket) && bucket.length > 1) bucket.splice(bucket.indexOf(entry), 1);
    else this.buckets[id] = undefined;
    this.crowded.delete(entry);
    this.forget();
  }

  private forget(): void {
    if (this.found.size > 0) this.found.clear();
  }
}

/** FNV-1a of the word's key, cut to fit a small integer. For ASCII the key need not be made. */
function hashOf(word: string, isKey = false): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    if (code > 127 && !isKey) return hashOf(wordKey(word), true);
    hash = Math.imul(hash ^ (code >= 65 && code <= 90 ? code + 32 : code), 0x01000193);
  }
  return hash >> 1;
}
