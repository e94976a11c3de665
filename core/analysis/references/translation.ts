import { Block, type Entry } from "../../formats/block";
import type { Reference } from "../../lexicon/reference";
import type { Notation } from "../../phones/notation";
import { inRuns, type Steps } from "../../support/steps";
import { Tally } from "../../support/tally";

const BLOCKS_A_STEP = 100;
const NO_BOUNDS: readonly number[] = [];

/** A way from one lexicon's symbols to another's. */
export interface Translation {
  /** What the symbols come out in. */
  readonly notation: Notation;
  /** The symbols (the same array, if they stay), or else why there are none: that completes "40 entries …". */
  translate(symbols: readonly string[]): readonly string[] | string;
}

export interface Translated {
  /** The source itself, if nothing in it changes. */
  readonly reference: Reference;
  /** How many entries were left out, for each reason. */
  readonly leftOut: Tally<string>;
}

export function* translate(source: Reference, translation: Translation): Steps<Translated> {
  const leftOut = new Tally<string>();
  /** `null` for an entry that is left out. */
  const changed = new Map<Entry, Entry | null>();
  const blocks: Block[] = [];
  const symbolCounts = new Tally(source.symbolCounts);
  const take = (entry: Entry): Entry | null => {
    const symbols = entry.symbols.length > 0 ? translation.translate(entry.symbols) : entry.symbols;
    if (symbols === entry.symbols) return entry;
    for (const symbol of entry.symbols) symbolCounts.add(symbol, -1);
    if (typeof symbols === "string") {
      leftOut.add(symbols);
      return null;
    }
    for (const symbol of symbols) symbolCounts.add(symbol);
    const { block, headword, headwordSpan, tag } = entry;
    // These symbols stand in no text.
    return { block, headword, headwordSpan, symbols, bounds: NO_BOUNDS, tag };
  };
  yield* inRuns(source.blocks, BLOCKS_A_STEP, (run) => {
    for (const block of run) {
      const taken = block.entries.map(take);
      const isSame = taken.every((entry, i) => entry === block.entries[i]);
      const copy = isSame ? block : new Block(block.text, block.lineEnd, block.lineCount);
      blocks.push(copy);
      if (isSame) continue;
      copy.entries = taken.filter((entry) => entry !== null);
      block.entries.forEach((entry, i) => changed.set(entry, taken[i]));
    }
  });
  if (changed.size === 0) return { reference: source, leftOut };

  const reference: Reference = {
    blocks,
    symbolCounts,
    entryCount: source.entryCount - leftOut.total(),
    notation: translation.notation,
    entries: () => blocks.flatMap(({ entries }) => entries).filter(({ symbols }) => symbols.length > 0),
    lookUp: (word) =>
      distinct(source.lookUp(word).flatMap((entry) => (changed.has(entry) ? (changed.get(entry) ?? []) : entry))),
  };
  return { reference, leftOut };
}

/** Variants may have come to be the same. */
function distinct(entries: readonly Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [[entry.headword, ...entry.symbols].join("\t"), entry])).values()];
}
