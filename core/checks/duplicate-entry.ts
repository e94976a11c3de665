import { lineNumberOf, symbolSpan, type Block, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { entriesIn } from "../lexicon/read-back";
import { appendTo } from "../support/tally";
import { composed } from "../support/text";
import { number, shortened } from "../support/wording";
import type { Check, Fault, Fix } from "./finding";
import { removeEntry } from "./fixes";
import { perWord } from "./per-word";
import { addsNothing, columnsOf, remainderOf, type Remainder } from "../lexicon/records";
import { sectionOf, stretchOf } from "./sections";

interface Repeat {
  readonly original: Entry;
  /** Whether the original stands in the same place, and its record says all that this entry's does. */
  readonly isCovered: boolean;
}

export const duplicateEntry: Check = {
  name: "duplicate-entry",
  severity: "warning",
  summary: "A pronunciation that the same headword already has.",
  prepare: (lexicon) => (block, report) => {
    for (const entry of block.entries) {
      const repeat = repeatOf(lexicon, entry);
      if (!repeat) continue;
      const { original } = repeat;
      const line =
        lineNumberOf(original) === lineNumberOf(entry)
          ? "another on its line"
          : `line ${number(lineNumberOf(original))}`;
      const unspaced = entry.symbols.length < original.symbols.length;
      const fault = unspaced ? `is ${line} without its spaces` : `repeats ${line}`;
      report({
        entry,
        span: symbolSpan(entry),
        message: `This pronunciation of ${shortened(entry.headword)} ${fault}.`,
        trait: unspaced ? "repeat another entry without its spaces" : "repeat an earlier entry",
        related: [{ entry: original, message: "The entry that it repeats" }],
        ...fixesOf(lexicon, entry, repeat),
      });
    }
  },
};

/** The entry that this one repeats. */
export function originalOf(lexicon: Lexicon, entry: Entry): Entry | undefined {
  return repeatOf(lexicon, entry)?.original;
}

function repeatOf(lexicon: Lexicon, entry: Entry): Repeat | undefined {
  return lexicon.mayShareWord(entry) ? repeatsOf(lexicon, entry.headword).get(entry) : undefined;
}

const repeatsOf = perWord((lexicon, variants) => {
  const repeats = new Map<Entry, Repeat>();
  for (const alike of soundingAlike(variants)) {
    const lone = alike.filter(({ symbols }) => symbols.length === 1);
    // Where other entries have `ts` as one phone, it is not `t s`.
    const isPhone = lone.length > 0 && lexicon.symbolCounts.count(lone[0].symbols[0]) > lone.length;
    const [inSection, inStretch] = [new Earlier(), new Earlier()];
    const inBlock = new Map<Block, Entry>();
    for (const entry of alike) {
      const { block } = entry;
      const listed = inSection.meet(entry, sectionOf(lexicon, block), columnsOf(lexicon, entry));
      const sibling = inBlock.get(block);
      if (!sibling) inBlock.set(block, entry);
      const cover = sibling ?? inStretch.meet(entry, stretchOf(lexicon, block), remainderOf(lexicon, entry));
      const original = cover ?? listed;
      if (!original) continue;
      const isCovered = cover !== undefined && !(isPhone && entry.symbols.length < cover.symbols.length);
      repeats.set(entry, { original, isCovered });
    }
  }
  return repeats;
});

/** The entries met so far, by their place and what their records say. */
class Earlier {
  private readonly firsts = new Map<string, Entry>();

  /** The first of them that says all that this entry does. */
  meet(entry: Entry, place: string | number, { lead, tail }: Remainder): Entry | undefined {
    const keyWith = (rest: string): string => JSON.stringify([place, lead, rest]);
    const first = this.firsts.get(keyWith(tail));
    for (const key of [keyWith(tail), keyWith("")]) if (!this.firsts.has(key)) this.firsts.set(key, entry);
    return first;
  }
}

/**
 * Groups of two or more with the same phones. A lone symbol may be the others without their spaces, and comes after
 * them. Homographs with different tags or record numbers may sound alike.
 */
function soundingAlike(variants: readonly Entry[]): Entry[][] {
  // Most words with variants have two, which differ.
  if (
    variants.length < 2 ||
    new Set(variants.map(({ symbols }) => composed(symbols.join("")))).size === variants.length
  )
    return [];
  const keyOf = ({ tag, recordId, symbols }: Entry, gap: string): string =>
    `${tag ?? ""}\0${recordId ?? ""}\0${composed(symbols.join(gap))}`;
  const groups = new Map<string, Entry[]>();
  const spacedKeys = new Map<string, string>();
  for (const entry of variants) {
    if (entry.symbols.length === 1) continue;
    const [key, unspaced] = [keyOf(entry, "\t"), keyOf(entry, "")];
    appendTo(groups, key, entry);
    if (!spacedKeys.has(unspaced)) spacedKeys.set(unspaced, key);
  }
  for (const entry of variants)
    if (entry.symbols.length === 1) appendTo(groups, spacedKeys.get(keyOf(entry, "")) ?? keyOf(entry, ""), entry);
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** Each removal reads its block again, which for a block of many entries waits until it is wanted. */
function fixesOf(lexicon: Lexicon, entry: Entry, repeat: Repeat): Pick<Fault, "fixes" | "makeFixes"> {
  if (entry.block.entries.length === 1) return { fixes: removal(lexicon, entry, repeat) };
  let fixes: Fix[] | undefined;
  return { makeFixes: () => (fixes ??= removal(lexicon, entry, repeat)) };
}

/** None where the entry shares its text with others, which would go with it. */
function removal(lexicon: Lexicon, entry: Entry, { original, isCovered }: Repeat): Fix[] {
  const fix = removeEntry(lexicon, entry, "Remove the duplicate");
  const [{ block, text }] = fix.edits;
  if (text === block.text || entriesIn(lexicon, text).length !== block.entries.length - 1) return [];
  // Of a record with several entries, it cannot be told what else sets it apart from another record.
  if (original.block !== block) return [{ ...fix, safe: isCovered && text === null }];
  if (addsNothing(lexicon, entry, original)) return [{ ...fix, safe: isCovered }];
  const other = addsNothing(lexicon, original, entry) ? [removeEntry(lexicon, original, "Remove the earlier one")] : [];
  return [...other, { ...fix, safe: false }];
}
