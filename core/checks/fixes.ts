import { Block, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon";
import { composed, splitLines } from "../text";
import type { Fix } from "./finding";

export function replacePronunciation({ reader }: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  return {
    title: `Replace with ${reader.join(symbols)}`,
    edits: [{ block: entry.block, text: reader.rewrite(entry, { symbols }) }],
    suggestion: { headword: entry.headword, symbols },
  };
}

/** The new variant follows the word's last one. */
export function addVariant(lexicon: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  const { reader } = lexicon;
  const variants = variantsOf(lexicon, entry.headword);
  const last = variants.at(-1) ?? entry;
  const draft = { headword: entry.headword, symbols, variant: nextVariantNumber(lexicon, entry.headword) };
  return {
    title: `Add ${reader.join(symbols)} as a variant`,
    edits: [{ block: last.block, text: reader.append(last, draft) }],
  };
}

export function removeEntry({ reader }: Lexicon, entry: Entry, title: string): Fix {
  return { title, edits: [{ block: entry.block, text: reader.remove(entry) }] };
}

/** What a block would hold with this text, so that a fix can be tried before it is called safe. */
export function entriesIn({ reader }: Lexicon, text: string | null): readonly Entry[] {
  if (text === null) return [];
  const block = new Block(text, "", splitLines(text).texts.length);
  reader.read(block);
  return block.entries;
}

/** The pronunciations of this very headword: unlike a look-up, `Polish` is not `polish`. */
export function variantsOf(lexicon: Lexicon, headword: string): readonly Entry[] {
  const entries = lexicon.lookUp(headword);
  if (entries.length === 1 && entries[0].headword === headword) return entries;
  const same = (entry: Entry): boolean =>
    entry.headword === headword || composed(entry.headword) === composed(headword);
  return entries.every(same) ? entries : entries.filter(same);
}

/** The number for one more pronunciation of the word, past any that is taken. */
export function nextVariantNumber(lexicon: Lexicon, headword: string): number | null {
  const variants = variantsOf(lexicon, headword);
  const next = lexicon.reader.variantNumber(variants.length);
  return next === undefined
    ? null
    : variants.reduce((most, { variant }) => Math.max(most, (variant?.value ?? 0) + 1), next);
}

export function replaceHeadword(lexicon: Lexicon, entry: Entry, headword: string): Fix {
  const variant = nextVariantNumber(lexicon, headword);
  const change = variant === null && !entry.variant ? { headword } : { headword, variant };
  return {
    title: `Change the headword to ${headword}`,
    edits: [{ block: entry.block, text: lexicon.reader.rewrite(entry, change) }],
    suggestion: { headword, symbols: entry.symbols },
  };
}
