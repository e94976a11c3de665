import type { Entry } from "../../formats/block";
import { changeEntries, type Changed } from "../../lexicon/changes";
import { Lexicon } from "../../lexicon/lexicon";
import { parseRule } from "../../phones/patterns/parse";
import { wordMatcher } from "../../support/word-pattern";
import { ruleFor } from "../search/find";

export interface Rewritten extends Changed {
  /** In file order, each with its new symbols. */
  readonly changes: ReadonlyMap<Entry, readonly string[]>;
  /** Those that the rule writes, and that neither the lexicon nor its phone set has. */
  readonly newPhones: readonly string[];
}

/** What a rule would do to the entries whose word matches. */
export function rewrite(lexicon: Lexicon, source: string, word?: string): Rewritten {
  const rule = ruleFor(lexicon, parseRule(source));
  const isWanted = wordMatcher(word);
  const changes = new Map<Entry, readonly string[]>();
  for (const entry of lexicon.entries()) {
    const symbols = rule.apply(entry.symbols);
    if (symbols && isWanted(entry.headword)) changes.set(entry, symbols);
  }
  const changed = changeEntries(lexicon, new Map(Array.from(changes, ([entry, symbols]) => [entry, { symbols }])));
  for (const entry of changed.refused.keys()) changes.delete(entry);
  const isNew = (symbol: string): boolean =>
    !lexicon.symbolCounts.has(symbol) && !(lexicon.notation.phoneSet?.sound(symbol) && lexicon.allows(symbol));
  return { ...changed, changes, newPhones: [...new Set([...changes.values()].flat())].filter(isNew) };
}
