import type { Reader } from "../../formats/format";

/** How a lexicon divides symbols, as plain data: each symbol as it is written when another follows. */
export type Spacing = Readonly<Record<string, string>>;

export function spacingOf(reader: Reader, symbols: readonly string[]): Spacing {
  return Object.fromEntries(symbols.map((symbol) => [symbol, reader.join([symbol, "a"]).slice(0, -1)]));
}

/** The same as the reader's `join`. A syllable that the lexicon never has is spaced as the others are. */
export function joinWith(spacing: Spacing, symbols: readonly string[]): string {
  const gap = (): string => (Object.keys(spacing).some((known) => spacing[known] === `${known} `) ? " " : "");
  return symbols
    .map((symbol) => (Object.hasOwn(spacing, symbol) ? spacing[symbol] : symbol + gap()))
    .join("")
    .replace(/ $/, "");
}
