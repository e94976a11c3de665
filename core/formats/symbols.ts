import { isBlankAt } from "../text";
import type { Entry } from "./block";

export type Symbols = Pick<Entry, "symbols" | "bounds">;

/** The symbols between ASCII spaces and tabs. */
export function spacedSymbols(text: string, start: number, end: number): Symbols {
  const symbols: string[] = [];
  const bounds: number[] = [];
  for (let at = start; at < end; at++) {
    if (isBlankAt(text, at)) continue;
    const from = at;
    while (at < end && !isBlankAt(text, at)) at++;
    symbols.push(text.slice(from, at));
    bounds.push(from, at);
  }
  // Copies hold no spare room, which halves the memory of a large lexicon.
  return { symbols: symbols.slice(), bounds: bounds.slice() };
}
