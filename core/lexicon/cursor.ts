import { symbolSpan, type Entry } from "../formats/block";
import type { Position, Span } from "../support/text";
import type { Lexicon } from "./lexicon";

/** The headword or symbol under a cursor. */
export interface Cursor {
  readonly entry: Entry;
  /** An index of the entry's symbols; absent on the headword. */
  readonly symbol?: number;
  readonly span: Span;
}

export function cursorAt(lexicon: Lexicon, position: Position): Cursor | undefined {
  const block = lexicon.blockAt(position.line);
  const offset = block.offsetAt(position);
  const targets = block.entries.flatMap((entry): Cursor[] => [
    { entry, span: { start: entry.headwordSpan.start, end: (entry.variant?.span ?? entry.headwordSpan).end } },
    ...entry.symbols.map((_, symbol) => ({ entry, symbol, span: symbolSpan(entry, symbol, symbol + 1) })),
  ]);
  const around = targets.filter(({ span }) => span.start <= offset && offset <= span.end);
  // Where symbols touch, the cursor is on the later one.
  return around.find(({ span }) => offset < span.end) ?? around[0];
}
