import { lettersIn } from "../../phones/scripts/letters";
import { segmentIpa, type Symbols } from "../../phones/segment";
import { trimSpan, type Span } from "../../support/text";
import { spacedSymbols } from "../symbols";
import { alignedSymbols } from "./aligned";
import type { Cell } from "./cells";
import type { Layout } from "./grammar";

/** The pronunciations in a field: one at least, which may be empty. */
export function readingsIn(text: string, field: Cell, layout: Layout): Symbols[] {
  if (!layout.slashes && !layout.delimiter) return [symbolsIn(text, field, layout)];
  const spans = layout.slashes ? betweenSlashes(text, field) : betweenTildes(text, field);
  return spans.map((span) => {
    const { symbols, bounds } = symbolsIn(text, span, layout);
    return { symbols: field.quoted ? symbols.map((symbol) => symbol.replaceAll('""', '"')) : symbols, bounds };
  });
}

export function joinSymbols(symbols: readonly string[], { division }: Layout): string {
  return division ? symbols.join("").replaceAll("␣", " ") : symbols.join(" ");
}

/** Whether the field is nothing but `/…/, /…/`. */
export function isSlashed(field: string): boolean {
  return /^\/[^/]*\/(?:[ ,;~]*\/[^/]*\/)*[ ,;]*$/.test(field);
}

function symbolsIn(text: string, span: Span, { division }: Layout): Symbols {
  if (division === "aligned") return alignedSymbols(text, span);
  if (division === "letters") return lettersIn(text, span.start, span.end);
  return (division === "ipa" ? segmentIpa : spacedSymbols)(text, span.start, span.end);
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
