import type { Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { MOST_VARIANTS } from "../ranking/encoded-entry";
import { editDistance } from "../support/difference";
import { sameSequence } from "../support/packed";

/** What the entry said before: the nearest of the word's earlier pronunciations that the lexicon no longer has. */
export function formerPronunciation(
  lexicon: Lexicon,
  entry: Entry,
  earlier: readonly Entry[],
): readonly string[] | undefined {
  const isAmong = (entries: readonly Entry[], { symbols }: Entry): boolean =>
    entries.some((other) => sameSequence(other.symbols, symbols));
  if (isAmong(earlier, entry)) return undefined;
  const present = lexicon.lookUp(entry.headword).slice(0, MOST_VARIANTS);
  const gone = earlier.slice(0, MOST_VARIANTS).filter((old) => old.symbols.length > 0 && !isAmong(present, old));
  const distance = ({ symbols }: Entry): number => editDistance(symbols, entry.symbols);
  return gone.sort((a, b) => distance(a) - distance(b)).at(0)?.symbols;
}
