import { isBlankAt } from "../text";
import type { Entry } from "./block";

export type Symbols = Pick<Entry, "symbols" | "bounds">;

// Reused for every line. The copies that are returned hold no spare room, which halves a large lexicon's memory.
const symbols: string[] = [];
const bounds: number[] = [];

/** Symbols of up to three ASCII characters, by their packed codes. One string for each saves memory and hashing. */
const shortSymbols = new Map<number, string>();

/** The symbols between ASCII spaces and tabs. */
export function spacedSymbols(text: string, start: number, end: number): Symbols {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (isBlankAt(text, at)) continue;
    const from = at;
    while (at < end && !isBlankAt(text, at)) at++;
    bounds[2 * count] = from;
    bounds[2 * count + 1] = at;
    symbols[count++] = symbolAt(text, from, at);
  }
  return { symbols: symbols.slice(0, count), bounds: bounds.slice(0, 2 * count) };
}

function symbolAt(text: string, start: number, end: number): string {
  let key = 1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || at - start === 3) return text.slice(start, end);
    key = (key << 7) | code;
  }
  let symbol = shortSymbols.get(key);
  if (symbol === undefined) shortSymbols.set(key, (symbol = text.slice(start, end)));
  return symbol;
}

/** How many letters a phone has, less its marks, stress and diacritics. Phones have few, and words have more. */
export function phoneLength(symbol: string): number {
  return symbol.replace(/[\p{M}\p{Lm}\p{Sk}\d:]|_.*/gu, "").length;
}
