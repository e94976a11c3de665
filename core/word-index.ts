import type { Entry } from "./formats/block";
import { wordKey } from "./text";

/** Entries by their word, whatever its case and Unicode form. */
export class WordIndex {
  /** Most words have one entry, and an array for each would cost as much memory as the entry. */
  private readonly byKey = new Map<string, Entry | Entry[]>();
  private readonly sharing = new Set<Entry>();

  /** In file order. */
  lookUp(word: string): readonly Entry[] {
    const found = this.byKey.get(wordKey(word)) ?? [];
    return Array.isArray(found) ? found : [found];
  }

  /** Whether another entry has the same word. Much quicker than a look-up. */
  isShared(entry: Entry): boolean {
    return this.sharing.has(entry);
  }

  add(entry: Entry): void {
    const key = wordKey(entry.headword);
    const found = this.byKey.get(key);
    if (!found) {
      this.byKey.set(key, entry);
      return;
    }
    const entries = Array.isArray(found) ? found : [found];
    const last = entries[entries.length - 1];
    entries.push(entry);
    if (last.block.line > entry.block.line) entries.sort((a, b) => a.block.line - b.block.line);
    this.byKey.set(key, entries.length === 2 ? entries.slice() : entries);
    this.sharing.add(last).add(entry);
  }

  remove(entry: Entry): void {
    const key = wordKey(entry.headword);
    const found = this.byKey.get(key);
    if (!Array.isArray(found)) {
      this.byKey.delete(key);
      return;
    }
    found.splice(found.indexOf(entry), 1);
    this.sharing.delete(entry);
    if (found.length > 1) return;
    this.byKey.set(key, found[0]);
    this.sharing.delete(found[0]);
  }
}
