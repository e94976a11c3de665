import type { Symbols } from "../phones/segment";
import { isBlankAt } from "../support/text";

/** Multiplying by it spreads a number over the high bits. */
const GOLDEN_RATIO = 0x9e3779b1;

// Reused for every line. The copies that are returned hold no spare room, which halves a large lexicon's memory.
const symbols: string[] = [];
const bounds: number[] = [];

/** Symbols of up to three ASCII characters lately seen, and their packed codes. One string for each saves memory. */
const shortSymbols = new Array<string>(2 ** 14).fill("");
const shortKeys = new Int32Array(shortSymbols.length);

/** Bounds lately seen, by their hash. Lines of the same shape share one array, which is a third of an entry's memory. */
const recentBounds = new Array<readonly number[] | undefined>(2 ** 16).fill(undefined);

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
  return { symbols: symbols.slice(0, count), bounds: sharedBounds(bounds, 2 * count) };
}

/** A copy of the first `length` bounds, which other entries may have too. */
export function sharedBounds(offsets: readonly number[], length = offsets.length): readonly number[] {
  let hash = 0;
  for (let i = 0; i < length; i++) hash = Math.imul(hash + offsets[i] + 1, GOLDEN_RATIO);
  const recent = recentBounds[hash >>> 16];
  if (recent?.length === length) {
    let same = 0;
    while (same < length && recent[same] === offsets[same]) same++;
    if (same === length) return recent;
  }
  return (recentBounds[hash >>> 16] = offsets.slice(0, length));
}

function symbolAt(text: string, start: number, end: number): string {
  let key = 1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 127 || at - start === 3) return text.slice(start, end);
    key = (key << 7) | code;
  }
  const slot = Math.imul(key, GOLDEN_RATIO) >>> 18;
  if (shortKeys[slot] !== key) {
    shortKeys[slot] = key;
    shortSymbols[slot] = text.slice(start, end);
  }
  return shortSymbols[slot];
}

/** How many letters a phone has, less its marks, stress and diacritics. Phones have few, and words have more. */
export function phoneLength(symbol: string): number {
  return symbol.replace(/[\p{M}\p{Lm}\p{Sk}\d:]|_.*/gu, "").length;
}
