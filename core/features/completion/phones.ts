import { symbolSpan, type Block, type Entry } from "../../formats/block";
import { isSpokenWord } from "../../formats/fillers";
import type { Lexicon } from "../../lexicon/lexicon";
import { SPACE } from "../../phones/segment";
import { finish, inRuns, type Steps } from "../../support/steps";
import { Tally } from "../../support/tally";
import { isBlankAt, trimSpan, type Position, type Range, type Span } from "../../support/text";

/** So many of the following entries are asked whether they begin with a word. */
const FAMILY_REACH = 12;
const GOOD_LENGTH = 5;
const BLOCKS_A_STEP = 2000;

export interface PhoneCompletion {
  readonly symbol: string;
  readonly ipa?: string;
  /** Absent for a phone of the phone list that no entry uses. */
  readonly example?: Entry;
  readonly range: Range;
}

const knownExamples = new WeakMap<Lexicon, Map<string, Entry>>();

/** Finds the phones' examples ahead, so that the first completion is as quick as the rest. */
export function* preparePhoneCompletions(lexicon: Lexicon): Steps<void> {
  knownExamples.set(lexicon, yield* findExamples(lexicon));
}

/** The file's own symbols, if the cursor is in a pronunciation or where one would start. */
export function phoneCompletions(lexicon: Lexicon, position: Position): PhoneCompletion[] {
  const block = lexicon.blockAt(position.line);
  const span = phoneSpanAt(lexicon, block, block.offsetAt(position));
  if (!span) return [];
  const { notation, symbolCounts } = lexicon;
  // A half-typed phone is counted too, and must not offer itself.
  const own = Tally.of(block.entries.flatMap(({ symbols }) => symbols));
  const symbols = [...symbolCounts.keys()].filter((symbol) => symbolCounts.count(symbol) > own.count(symbol)).sort();
  let examples = knownExamples.get(lexicon);
  const isStale = (symbol: string): boolean => {
    const example = examples?.get(symbol);
    return !example || example.block.line < 0 || example.block === block;
  };
  if (!examples || symbols.some(isStale)) {
    knownExamples.set(lexicon, (examples = finish(findExamples(lexicon, block))));
  }
  const listed = lexicon.options.phoneList?.phones;
  return (listed?.toSorted() ?? symbols).flatMap((symbol) => {
    const example = examples.get(symbol);
    const isForeign = notation.sound(symbol).kind === "phone" && notation.phoneSet && !notation.phoneSet.sound(symbol);
    if (!listed && (!example || symbol === SPACE || (isForeign && isSpokenWord(example)))) return [];
    return { symbol, ipa: notation.ipa([symbol]), example, range: block.rangeOf(span) };
  });
}

/** The phone that is being typed. Where phones are not spaced, a new one goes between the others. */
function phoneSpanAt({ reader }: Lexicon, { text, entries }: Block, cursor: number): Span | undefined {
  const isSpaced = reader.join(["p", "t"]).includes(" ");
  for (const entry of entries) {
    const { symbols, headwordSpan, variant } = entry;
    const spans = symbols.map((_, i) => symbolSpan(entry, i, i + 1));
    const typed = spans.find(({ start, end }) => start <= cursor && cursor <= end);
    if (typed && isSpaced) return typed;
    const last = spans.at(-1) ?? variant?.span ?? headwordSpan;
    const isInside = spans.length > 0 && spans[0].start <= cursor && cursor <= last.end;
    const isAfter =
      cursor > last.end && isBlankAt(text, cursor - 1) && trimSpan(text, last.end, cursor).start === cursor;
    if (isInside || isAfter) return { start: cursor, end: cursor };
  }
  return undefined;
}

/** A short word that others begin with is likely a familiar one, in any language. */
function* findExamples({ blocks }: Lexicon, excluded?: Block): Steps<Map<string, Entry>> {
  const best = new Map<string, { entry: Entry; merit: number }>();
  const consider = (block: Block, index: number): void => {
    if (block === excluded) return;
    for (const entry of block.entries) {
      const { headword, symbols, variant } = entry;
      let family = 0;
      while (
        family < FAMILY_REACH &&
        blocks
          .at(index + family + 1)
          ?.entries.at(0)
          ?.headword.startsWith(headword)
      )
        family++;
      const isOdd = variant !== undefined || headword.length < 4 || symbols.length > headword.length + 2;
      const merit = family - 2 * Math.abs(headword.length - GOOD_LENGTH) - (isOdd ? 2 * FAMILY_REACH : 0);
      for (const symbol of symbols)
        if (merit > (best.get(symbol)?.merit ?? -Infinity)) best.set(symbol, { entry, merit });
    }
  };
  yield* inRuns(blocks, BLOCKS_A_STEP, (run, start) => {
    run.forEach((block, i) => {
      consider(block, start + i);
    });
  });
  return new Map(Array.from(best, ([symbol, { entry }]) => [symbol, entry]));
}
