import type { ListedEntry } from "./protocol";
import { markedWhere, lineNumberOf, Lexicon, type Entry } from "../../core";

/** Of a list for the table. */
export const MOST_ROWS = 20_000;

/** `place` is the run of symbols to mark. */
export function listedEntry(lexicon: Lexicon, entry: Entry, kind: string, place = { start: 0, end: 0 }): ListedEntry {
  const marked = markedWhere(lexicon, entry.symbols, (at) => place.start <= at && at < place.end);
  return { headword: entry.headword, marked, line: lineNumberOf(entry) - 1, kind };
}
