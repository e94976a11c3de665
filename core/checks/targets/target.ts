import { Block, symbolSpan, type Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";

/** A tool that loads lexicons, and what it would refuse or misread. Each cause completes a sentence after its title. */
export interface Target {
  /** As `--target` takes it. */
  readonly id: string;
  readonly title: string;
  /** Those that it loads. `convert` writes the first. */
  readonly formats: readonly string[];
  /** A phone of CMUdict's as the tool's own English models write it. */
  fromArpabet?(symbol: string): string;
  /** Of a word and its phones, however they are written. */
  refusesEntry?(entry: Pick<Entry, "headword" | "symbols">): string | undefined;
  /** Of the way in which a line is written. */
  refusesBlock?(block: Block, lexicon: Lexicon): string | undefined;
  refusesFile?(lexicon: Lexicon): string[];
}

/** The first cause whose condition holds. */
export function firstCause(...cases: (readonly [unknown, string])[]): string | undefined {
  return cases.find(([holds]) => holds)?.[1];
}

export function isComment({ text, entries, problems }: Block): boolean {
  return entries.length === 0 && problems.length === 0 && text.trim() !== "";
}

export function hasTrailingComment({ text, entries }: Block): boolean {
  return entries.length > 0 && entries[0].symbols.length > 0 && /^[ \t]+#/.test(text.slice(symbolSpan(entries[0]).end));
}

export const SPACED_WORD = "would take all but the first word of this headword for phones";
