import { lineNumberOf, symbolSpan, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon";
import { number, shortened } from "../support/wording";
import { composed } from "../text";
import type { Check, Fix } from "./finding";
import { entriesIn, removeEntry, variantsOf } from "./fixes";

export const duplicateEntry: Check = {
  name: "duplicate-entry",
  severity: "warning",
  summary: "A pronunciation that the same headword already has.",
  prepare: (lexicon) => (block, report) => {
    for (const entry of block.entries) {
      const original = originalOf(lexicon, entry);
      if (!original) continue;
      const line = `line ${number(lineNumberOf(original))}`;
      const unspaced = entry.symbols.length < original.symbols.length;
      const fault = unspaced ? `is ${line} without its spaces` : `repeats ${line}`;
      report({
        entry,
        span: symbolSpan(entry),
        message: `This pronunciation of ${shortened(entry.headword)} ${fault}.`,
        trait: unspaced ? "repeat another entry without its spaces" : "repeat an earlier entry",
        related: [{ entry: original, message: "The entry that it repeats" }],
        fixes: removal(lexicon, entry, original),
      });
    }
  },
};

/** The entry that this one repeats. Homographs with different tags or record numbers may sound alike. */
export function originalOf(lexicon: Lexicon, entry: Entry): Entry | undefined {
  if (!lexicon.mayShareWord(entry)) return undefined;
  const variants = variantsOf(lexicon, entry.headword);
  if (variants.length < 2) return undefined;
  const alike = variants.filter(
    (other) => other.tag === entry.tag && other.recordId === entry.recordId && soundsLike(entry.symbols, other.symbols),
  );
  const original = alike.find((other) => other.symbols.length > entry.symbols.length) ?? alike.at(0);
  return original === entry ? undefined : original;
}

/** A lone symbol may be the others without their spaces. */
function soundsLike(symbols: readonly string[], others: readonly string[]): boolean {
  if (symbols.length === 1) return composed(symbols[0]) === composed(others.join(""));
  if (symbols.length !== others.length) return false;
  return symbols.every((symbol, i) => symbol === others[i] || composed(symbol) === composed(others[i]));
}

/** None where the entry shares its text with others, which would go with it. */
function removal(lexicon: Lexicon, entry: Entry, original: Entry): Fix[] {
  const fix = removeEntry(lexicon, entry, "Remove the duplicate");
  const [{ block, text }] = fix.edits;
  if (text === block.text || entriesIn(lexicon, text).length !== block.entries.length - 1) return [];
  // Of a record with several entries, it cannot be told what else sets it apart from the original's.
  const saysNoMore = text === null ? ["", noteOf(original)].includes(noteOf(entry)) : original.block === block;
  const losesNothing = saysNoMore && figuresOf(entry) === figuresOf(original);
  return [{ ...fix, safe: losesNothing }];
}

function figuresOf({ numbers = [] }: Entry): string {
  return numbers.map(({ value }) => value).join(" ");
}

/** What the entry's line says beside its word and pronunciation: a record number, a comment, further columns. */
function noteOf(entry: Entry): string {
  const { text } = entry.block;
  const rest = `${text.slice(0, entry.headwordSpan.start)} ${text.slice(symbolSpan(entry).end)}`;
  return rest.match(/[\p{L}\p{N}]+/gu)?.join(" ") ?? "";
}
