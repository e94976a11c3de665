import type { Reader } from "./formats/format";

/** How a lexicon divides symbols, as plain data: each symbol as it is written when another follows. */
export type Spacing = Readonly<Record<string, string>>;

export function spacingOf(reader: Reader, symbols: readonly string[]): Spacing {
  return Object.fromEntries(symbols.map((symbol) => [symbol, reader.join([symbol, "a"]).slice(0, -1)]));
}

/** The same as the reader's `join`. */
export function joinWith(spacing: Spacing, symbols: readonly string[]): string {
  return symbols
    .map((symbol) => spacing[symbol])
    .join("")
    .replace(/ $/, "");
}
