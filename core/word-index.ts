import type { Entry } from "./formats/block";
import { wordKey } from "./text";

/** Most words have one entry, and an array for each would cost nearly as much memory as the entry. */
type Bucket = Entry | Entry[];

/** Entries by their word, whatever its case and Unicode form. It keeps hashes, not a second string for each word. */
export class WordIndex {
  private readonly buckets = new Map<number, Bucket>();
  /** The entries whose bucket holds others. */
  private readonly crowded = new Set<Entry>();

  /** In file order. */
  lookUp(word: string): readonly Entry[] {
    const bucket = this.buckets.get(hashOf(word)) ?? [];
    const entries = Array.isArray(bucket) ? bucket : [bucket];
    const matches = ({ headword }: Entry): boolean => headword === word || wordKey(headword) === wordKey(word);
    return entries.every(matches) ? entries : entries.filter(matches);
  }

  /** False only if no other entry has the same word. Much quicker than a look-up. */
  mayShare(entry: Entry): boolean {
    return this.crowded.has(entry);
  }

  add(entry: Entry): void {
    const hash = hashOf(entry.headword);
    const bucket = this.buckets.get(hash);
    if (!bucket) {
      this.buckets.set(hash, entry);
      return;
    }
    const last = Array.isArray(bucket) ? bucket[bucket.length - 1] : bucket;
    const entries = Array.isArray(bucket) ? bucket : [bucket, entry];
    if (entries === bucket) entries.push(entry);
    else this.buckets.set(hash, entries);
    if (last.block.line > entry.block.line) entries.sort((a, b) => a.block.line - b.block.line);
    this.crowded.add(last).add(entry);
  }

  remove(entry: Entry): void {
    const hash = hashOf(entry.headword);
    const bucket = this.buckets.get(hash);
    if (Array.isArray(bucket) && bucket.length > 1) bucket.splice(bucket.indexOf(entry), 1);
    else this.buckets.delete(hash);
    this.crowded.delete(entry);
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
