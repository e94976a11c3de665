import type { Symbols } from "../../phones/segment";
import { trimSpan, type Span } from "../../support/text";
import { isSlashed, joinDivided, symbolsIn } from "../table/division";
import type { Cell } from "./cells";
import type { Layout } from "./grammar";

/** The pronunciations in a field: one at least, which may be empty. */
export function readingsIn(text: string, field: Cell, layout: Layout): Symbols[] {
  if (!layout.slashes && !layout.delimiter) return [symbolsIn(text, field, layout.division)];
  const spans = layout.slashes
    ? betweenSlashes(text, field)
    : betweenTildes(text, field).flatMap((span) => betweenCommas(text, span, layout));
  return spans.map((span) => {
    const { symbols, bounds } = symbolsIn(text, span, layout.division);
    return { symbols: field.quoted ? symbols.map((symbol) => symbol.replaceAll('""', '"')) : symbols, bounds };
  });
}

export function joinSymbols(symbols: readonly string[], { division }: Layout): string {
  return joinDivided(symbols, division);
}

/** Where slashes are missing, commas still part the readings. */
function betweenSlashes(text: string, { start, end }: Span): Span[] {
  const field = text.slice(start, end);
  const pattern = isSlashed(field) ? /\/([^/]*)\//dg : /((?:[^/,]|,(?![ /]))+)/dg;
  const spans = [...field.matchAll(pattern)].flatMap(({ indices }) => {
    const inside = indices?.[1];
    const span = inside && trimSpan(text, start + inside[0], start + inside[1]);
    return span && span.start < span.end ? [span] : [];
  });
  return spans.length > 0 ? spans : [{ start, end: start }];
}

/** Only a tilde that stands alone parts readings: `a~` is a nasal vowel. */
function betweenTildes(text: string, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  for (let at = text.indexOf(" ~ ", start); at >= 0 && at + 3 < end; at = text.indexOf(" ~ ", start)) {
    spans.push({ start, end: at });
    start = at + 3;
  }
  return [...spans, { start, end }];
}

/** A comma parts readings if it ends a symbol. One that starts a symbol is a stress mark. */
function betweenCommas(text: string, { start, end }: Span, { commas, division }: Layout): Span[] {
  const spans: Span[] = [];
  const from = start;
  if (commas) {
    for (const { 0: comma, index } of text
      .slice(from, end)
      .matchAll(division ? /(?<=\S)[,;] (?=\S)/g : /(?<=\S)[,;] ?(?=\S)/g)) {
      spans.push({ start, end: from + index });
      start = from + index + comma.length;
    }
  }
  return [...spans, { start, end }];
}
