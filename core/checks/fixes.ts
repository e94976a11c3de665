import type { Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import type { Meant } from "../lexicon/read-back";
import { writerOf } from "../lexicon/writer";
import type { Fix } from "./finding";

export function replacePronunciation(lexicon: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  return removalIfListed(lexicon, entry, { headword: entry.headword, symbols }) ?? repair(lexicon, entry, symbols);
}

/** It never removes the entry: if it makes a duplicate, the rule for those knows whether that may go. */
export function safeRepair(lexicon: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  const fix = repair(lexicon, entry, symbols);
  return { ...fix, safe: fix.edits.length > 0 };
}

export function addVariant(lexicon: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  return { title: `Add ${lexicon.reader.join(symbols)} as a variant`, ...writerOf(lexicon).addVariant(entry, symbols) };
}

export function removeEntry({ reader }: Lexicon, entry: Entry, title: string): Fix {
  return { title, edits: [{ block: entry.block, text: reader.remove(entry) }] };
}

export function replaceHeadword(
  lexicon: Lexicon,
  entry: Entry,
  headword: string,
  title = `Change the headword to ${headword}`,
): Fix {
  const suggestion = { headword, symbols: entry.symbols, kind: "respell" as const };
  return (
    removalIfListed(lexicon, entry, suggestion) ?? { title, ...writerOf(lexicon).respell(entry, headword), suggestion }
  );
}

function repair(lexicon: Lexicon, entry: Entry, symbols: readonly string[]): Fix {
  return {
    title: `Replace with ${lexicon.reader.join(symbols)}`,
    ...writerOf(lexicon).repair(entry, symbols),
    suggestion: { headword: entry.headword, symbols, kind: "replace" },
  };
}

/** A change into what the lexicon lists already would make a duplicate, so the entry goes instead. */
function removalIfListed(lexicon: Lexicon, entry: Entry, suggestion: Meant): Fix | undefined {
  const writer = writerOf(lexicon);
  if (!writer.isListed(suggestion, entry)) return undefined;
  const title = `Remove this entry: ${suggestion.headword} is already listed as ${lexicon.reader.join(suggestion.symbols)}`;
  return { title, ...writer.remove(entry), suggestion: { ...suggestion, kind: "remove" } };
}
