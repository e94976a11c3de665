import { phoneticDistance } from "../phones/features";
import { Notation } from "../phones/notation";
import type { PhoneSet } from "../phones/phone-set";
import { segmentIpa } from "../phones/segment";
import { Translator } from "../phones/translate/translator";
import { Lexicon } from "./lexicon";

/** A smaller lexicon has not yet shown which phones it has. */
const SMALL = 100;

/** One pronunciation of another phone set, as the lexicon would write it. */
export function translatedInto(lexicon: Lexicon, symbols: readonly string[], from: PhoneSet, own: PhoneSet): string[] {
  const translated =
    from === own ? symbols : new Translator(new Notation(from), symbols, own).translate(symbols).symbols;
  return lexicon.entryCount === 0 ? [...translated] : inOwnSymbols(lexicon, translated, own);
}

/** Without marks that the lexicon does not write, and with its own variety of each phone. */
function inOwnSymbols({ symbolCounts, entryCount }: Lexicon, symbols: readonly string[], own: PhoneSet): string[] {
  const notation = new Notation(own);
  const used = [...symbolCounts.keys()].filter((symbol) => own.sound(symbol));
  const marksStress = used.some((symbol) => notation.sound(symbol).stress !== undefined);
  return symbols.flatMap((symbol) => {
    const sound = notation.sound(symbol);
    if (symbolCounts.count(symbol) > 0) return symbol;
    if (sound.kind !== "phone") return marksStress ? symbol : [];
    const distance = (other: string): number => phoneticDistance(sound.ipa ?? "", notation.sound(other).ipa ?? "");
    if (own.inventory) return marksStress ? symbol : sound.base;
    const parts =
      own.id === "ipa"
        ? segmentIpa(symbol).symbols.filter((part) => marksStress || notation.sound(part).kind === "phone")
        : [symbol];
    if (entryCount <= SMALL) return parts;
    return parts.every((part) => symbolCounts.count(part) > 0)
      ? parts
      : used.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  });
}
