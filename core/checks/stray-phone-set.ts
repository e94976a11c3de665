import { symbolSpan, type Entry } from "../formats/block";
import { isSpokenWord } from "../formats/fillers";
import { Lexicon } from "../lexicon/lexicon";
import { translatedInto } from "../lexicon/own-symbols";
import { arpabet, arpabetLower } from "../phones/arpabet";
import { ipa } from "../phones/ipa";
import { detectPhoneSet } from "../phones/notation";
import type { PhoneSet } from "../phones/phone-set";
import { Tally } from "../support/tally";
import type { Fault } from "./finding";
import { replacePronunciation } from "./fixes";

/** Those that people paste from. */
const COMMON_SETS = [arpabet, arpabetLower, ipa];
/** A symbol is rare in a lexicon that has it so seldom. */
const RARE = { count: 2, share: 0.0002 };
/** In a smaller lexicon, one stray line can hide which phone set the rest are in. */
const SMALL = 100;

/** Finds a pronunciation that is wholly in another phone set, which is one fault and not one for each phone. */
export function strayPhoneSetFinder(lexicon: Lexicon): (entry: Entry) => Fault | undefined {
  const { symbolCounts, notation } = lexicon;
  const most = Math.max(RARE.count, RARE.share * symbolCounts.total());
  const ownSetWithout = ({ symbols }: Entry): PhoneSet | undefined => {
    if (notation.phoneSet || lexicon.entryCount > SMALL || lexicon.reader.phoneSet !== undefined)
      return notation.phoneSet;
    const rest = Tally.of(lexicon.entries().flatMap((other) => (other.symbols === symbols ? [] : other.symbols)));
    return detectPhoneSet(rest);
  };
  return (entry) => {
    if (entry.symbols.filter((symbol) => symbolCounts.count(symbol) <= most).length < 2 || !isSpokenWord(entry))
      return undefined;
    const own = ownSetWithout(entry);
    if (!own || own.hasSyllables) return undefined;
    // Where phones are not spaced, those of ARPAbet have been cut into letters.
    const symbols = lexicon.reader.join(entry.symbols).split(" ");
    const other = COMMON_SETS.find(
      (set) =>
        set !== own &&
        symbols.every((symbol) => set.sound(symbol)) &&
        symbols.some((symbol) => set.signature.telltale.test(symbol) && !isUsual(symbol)),
    );
    function isUsual(symbol: string): boolean {
      return (
        symbolCounts.count(symbol) > most ||
        (own?.sound(symbol) !== undefined && (own.id !== "x-sampa" || symbol.length === 1))
      );
    }
    if (!other || (other === ipa && own.id === "misaki") || symbols.filter((symbol) => !isUsual(symbol)).length < 2)
      return undefined;
    const translated = translatedInto(lexicon, symbols, other, own);
    return {
      entry,
      span: symbolSpan(entry),
      message: `This pronunciation is in ${other.title}, and the lexicon in ${own.title}.`,
      trait: `are in ${other.title}`,
      fixes: [replacePronunciation(lexicon, entry, translated)],
    };
  };
}
