import { symbolSpan, type Entry } from "../formats/block";
import type { Learned } from "../learned";
import type { Candidate } from "../learners/learner";
import { difference } from "../support/difference";
import { sameSequence } from "../support/packed";
import type { Span } from "../text";
import type { Alignment, Subject, Verdict } from "./evidence/judge";
import type { Fault, Fix, Rule } from "./finding";
import { addVariant, replacePronunciation, variantsOf } from "./fixes";

/** A rule that puts the judge's doubt about an entry into words. It never changes the score. */
export interface LearnedCheck extends Rule {
  /** `undefined` if the doubt is not of this rule's kind. */
  explain(doubt: Doubt): Fault | undefined;
}

export interface Doubt {
  readonly learned: Learned;
  readonly entry: Entry;
  readonly subject: Subject;
  readonly verdict: Verdict;
}

/** The letters whose sound the repair changes. */
export function disputedLetters(alignment: Alignment, repair: Candidate): number[] {
  return [...alignment.links.keys()].filter((position) => alignment.links[position] !== repair.links[position]);
}

/** The symbols that a repair changes; where it only adds, those on both sides of the gap. */
export function disputedSpan(entry: Entry, repaired: readonly string[]): Span {
  const { start, end } = difference(entry.symbols, repaired);
  if (start < end) return symbolSpan(entry, start, end);
  return symbolSpan(entry, Math.max(0, start - 1), Math.min(entry.symbols.length, end + 1));
}

/** The underline and the fixes for a doubt about the phones. */
export function repairOfPhones({ learned, entry, verdict }: Doubt): Pick<Fault, "entry" | "span" | "fixes"> {
  const { lexicon, alphabet } = learned;
  const repairs = verdict.repairs.map(({ phones }) => alphabet.symbols(phones));
  if (repairs.length === 0) return { entry, span: symbolSpan(entry) };
  const fixes: Fix[] = repairs.map((symbols) => replacePronunciation(lexicon, entry, symbols));
  const isListed = variantsOf(lexicon, entry.headword).some(({ symbols }) => sameSequence(symbols, repairs[0]));
  if (!isListed) fixes.splice(1, 0, addVariant(lexicon, entry, repairs[0]));
  return { entry, span: disputedSpan(entry, repairs[0]), fixes };
}
