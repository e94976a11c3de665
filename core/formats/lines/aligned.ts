import type { Notation } from "../../phones/notation";
import type { Symbols } from "../../phones/segment";
import { difference } from "../../support/difference";
import type { Span } from "../../support/text";
import type { Exported } from "../format";

const SILENT = "-";

/** NETtalk's phones: one character for each letter. */
export function alignedSymbols(text: string, { start, end }: Span): Symbols {
  const found = [...text.slice(start, end).matchAll(/[^- ]/gu)];
  return {
    symbols: found.map(([symbol]) => symbol),
    bounds: found.flatMap(({ 0: symbol, index }) => [start + index, start + index + symbol.length]),
  };
}

/** Gives each of `length` letters a phone or none. Phones that `before` has too keep their letters, where there is room. */
export function realign(before: string, symbols: readonly string[], length: number): string {
  const slots = Array.from(before);
  const taken = slots.flatMap((slot, index) => (slot === SILENT ? [] : [index]));
  const { start, end, otherEnd } = difference(
    taken.map((index) => slots[index]),
    symbols,
  );
  const fresh = symbols.slice(start, otherEnd);
  const to = taken.at(end) ?? slots.length;
  const free = start === 0 ? 0 : taken[start - 1] + 1;
  const from = Math.max(free, Math.min(taken.at(start) ?? free, to - fresh.length));
  if (slots.length !== length || fresh.length > to - from) return symbols.join("").padEnd(length, SILENT);
  return slots.slice(0, from).join("") + fresh.join("").padEnd(to - from, SILENT) + slots.slice(to).join("");
}

/** The phones go to the first letters: which letter is silent is not known here. */
export function alignedFields({ headword, symbols }: Exported, notation: Notation): string[] {
  const stresses = symbols.map((symbol) => {
    const { vowel, stress } = notation.sound(symbol);
    return vowel ? (stress ?? 0) : undefined;
  });
  const bases = symbols.map((symbol) => notation.sound(symbol).base);
  const single = bases.every((symbol) => symbol.length === 1 && symbol !== "-");
  return [single ? realign("", bases, headword.length) : "", stressField(stresses, headword.length), "0"];
}

/** The stress field: a digit on each vowel, `>` before its syllable’s vowel and `<` after it. */
function stressField(stresses: readonly (number | undefined)[], length: number): string {
  const lastVowel = stresses.findLastIndex((stress) => stress !== undefined);
  const marks = stresses.map((stress, index) => {
    if (stress !== undefined) return String(stress);
    const opensSyllable = stresses[index + 1] !== undefined || stresses.slice(0, index).every((s) => s === undefined);
    return index < lastVowel && opensSyllable ? ">" : "<";
  });
  return marks.join("").padEnd(length, "<");
}
