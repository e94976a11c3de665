import { symbolSpan } from "../formats/block";
import type { Lexicon } from "../lexicon";
import { editDistance } from "../support/difference";
import { shortened } from "../support/wording";
import type { Check } from "./finding";
import { replacePronunciation } from "./fixes";

/** A symbol outside the phone set is the file's own extension once it is this common. */
const ADOPTED = { count: 10, share: 0.001 };
/** Without a phone set, a symbol is doubted only if it stands alone among at least this many. */
const ENOUGH_SYMBOLS = 5000;

export const unknownPhone: Check = {
  name: "unknown-phone",
  severity: "error",
  summary: "A symbol outside the lexicon's phone set.",
  prepare(lexicon) {
    const { symbolCounts, notation } = lexicon;
    const { phoneSet } = notation;
    const total = symbolCounts.total();
    const isUnknown = (symbol: string): boolean => {
      const count = symbolCounts.count(symbol);
      if (!phoneSet) return count === 1 && total >= ENOUGH_SYMBOLS;
      return count < Math.max(ADOPTED.count, ADOPTED.share * total) && !phoneSet.sound(symbol);
    };
    const known = new Set([...symbolCounts.keys()].filter((symbol) => !isUnknown(symbol)));
    return (block, report) => {
      for (const entry of block.entries) {
        entry.symbols.forEach((symbol, i) => {
          if (known.has(symbol) || !isUnknown(symbol)) return;
          const meant = nearestPhone(lexicon, symbol, known);
          if (!phoneSet && meant === undefined) return;
          const fault = phoneSet ? `is not a phone of ${phoneSet.title}` : "stands nowhere else in this lexicon";
          report({
            entry,
            span: symbolSpan(entry, i, i + 1),
            message: `${shortened(symbol)} ${fault}.${meant === undefined ? "" : ` Did you mean ${meant}?`}`,
            severity: phoneSet ? undefined : "warning",
            trait: `have the unknown phone ${shortened(symbol)}`,
            fixes: meant === undefined ? [] : [replacePronunciation(lexicon, entry, entry.symbols.with(i, meant))],
          });
        });
      }
    };
  },
};

/** First a phone that is typed alike (`A01` for `AO1`, `ah0` for `AH0`), then the commonest one key away. */
function nearestPhone({ symbolCounts, notation }: Lexicon, symbol: string, known: Set<string>): string | undefined {
  const upper = symbol.toUpperCase();
  const retyped = [upper, symbol.toLowerCase(), upper.replace(/0(?=.)/g, "O").replace(/(?<=..)O$/, "0")];
  const alike = retyped.find((other) => known.has(other) || notation.phoneSet?.sound(other));
  if (alike !== undefined || symbol.length < 2 || symbol.length > 12) return alike;
  const near = [...known].filter((other) => editDistance(symbol, other) === 1);
  return near.sort((a, b) => symbolCounts.count(b) - symbolCounts.count(a) || (a < b ? -1 : 1))[0];
}
