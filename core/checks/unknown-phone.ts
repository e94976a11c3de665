import { symbolSpan, type Entry } from "../formats/block";
import { isSpokenWord } from "../formats/fillers";
import type { Lexicon } from "../lexicon/lexicon";
import { phoneSets } from "../phones";
import { arpabet, arpabetLower } from "../phones/arpabet";
import { featuresOf, phoneticDistance } from "../phones/features";
import { lookAlikesIn } from "../phones/look-alikes";
import type { Sound } from "../phones/phone-set";
import { segmentIpa } from "../phones/segment";
import { editDistance } from "../support/difference";
import { shortened } from "../support/wording";
import { originalOf } from "./duplicate-entry";
import type { Check, Severity } from "./finding";
import { replacePronunciation } from "./fixes";
import { INVISIBLE } from "./invisible-character";
import { strayPhoneSetFinder } from "./stray-phone-set";

/** A symbol outside the phone set is the file's own extension once it is this common. */
const ADOPTED = { count: 10, share: 0.001 };
/** Without a phone set, a symbol is doubted only if it stands alone among at least this many. */
const ENOUGH_SYMBOLS = 5000;
const LEAST_PRIVATE = 5;
const TRIPLED = /^(\p{L})\1{2,}$/u;
const NEAR_IN_SOUND = 0.3;

interface Doubt {
  readonly fault: string;
  readonly severity?: Severity;
  readonly meant?: readonly string[];
}

export const unknownPhone: Check = {
  name: "unknown-phone",
  severity: "error",
  summary: "A symbol outside the lexicon's phone set.",
  prepare(lexicon) {
    const { symbolCounts, notation } = lexicon;
    const { phoneSet } = notation;
    const { phoneList } = lexicon.options;
    const total = symbolCounts.total();
    const lookAlikes = lookAlikesIn(symbolCounts);
    const isUnknown = (symbol: string): boolean => {
      const count = symbolCounts.count(symbol);
      if (notation.sound(symbol).kind !== "phone") return false;
      if (phoneList) return !lexicon.allows(symbol);
      if (!phoneSet) return count === 1 && total >= ENOUGH_SYMBOLS;
      if (count >= Math.max(ADOPTED.count, ADOPTED.share * total)) return false;
      // Speech synthesisers give a capital to a diphthong.
      if (phoneSet.id === "ipa" && count >= LEAST_PRIVATE && /^[A-Z]$/.test(symbol)) return false;
      if (phoneSet.id === "ipa" && TRIPLED.test(symbol)) return true;
      return !phoneSet.sound(symbol) || (phoneSet.id === "ipa" && count === 1 && isRunTogether(symbol));
    };
    // Other rules name these causes better.
    const isExplained = (symbol: string): boolean =>
      INVISIBLE.test(symbol) || Array.from(symbol).some((each) => each === "\uFFFD" || lookAlikes.has(each));
    const known = new Set([...symbolCounts.keys()].filter((symbol) => !isUnknown(symbol)));
    const strayIn = strayPhoneSetFinder(lexicon);
    const isExcused = (entry: Entry): boolean =>
      (!phoneList && !isSpokenWord(entry)) || (entry.symbols.length === 1 && originalOf(lexicon, entry) !== undefined);
    const isClean = known.size === symbolCounts.size && total >= ENOUGH_SYMBOLS;
    const cleanRevision = isClean ? lexicon.revision : undefined;
    for (const phone of phoneList?.phones ?? []) known.add(phone);
    return (block, report) => {
      if (lexicon.revision === cleanRevision) return;
      for (const entry of block.entries) {
        const stray = strayIn(entry);
        if (stray) {
          report(stray);
          continue;
        }
        for (let i = 0; i < entry.symbols.length; i++) {
          const symbol = entry.symbols[i];
          if (known.has(symbol) || !isUnknown(symbol) || isExplained(symbol) || isExcused(entry)) continue;
          const doubt = doubtOf(lexicon, symbol, known);
          if (!doubt) continue;
          const { fault, severity, meant } = doubt;
          report({
            entry,
            span: symbolSpan(entry, i, i + 1),
            message: `${shortened(symbol)} ${fault}.${meant ? ` Did you mean ${shortened(meant.join(" "))}?` : ""}`,
            severity,
            trait:
              meant && meant.length > 1 ? "have phones run together" : `have the unknown phone ${shortened(symbol)}`,
            fixes: meant ? [replacePronunciation(lexicon, entry, entry.symbols.toSpliced(i, 1, ...meant))] : [],
          });
        }
      }
    };
  },
};

/** A vowel and a consonant with no tie between them. One that recurs, such as `ow`, is the file's own unit. */
function isRunTogether(symbol: string): boolean {
  const parts = featuresOf(symbol)?.parts ?? [];
  const isTrueConsonant = (part: (typeof parts)[number]): boolean => !part.vowel && part.manner !== "approximant";
  return parts.some(({ vowel }) => vowel) && parts.some(isTrueConsonant) && segmentIpa(symbol).symbols.length > 1;
}

function doubtOf(lexicon: Lexicon, symbol: string, known: ReadonlySet<string>): Doubt | undefined {
  const { phoneSet } = lexicon.notation;
  const { phoneList } = lexicon.options;
  if (phoneList) return { fault: `is not in ${phoneList.name}`, meant: likelyMeant(lexicon, symbol, known) };
  if (phoneSet?.id === "ipa" && TRIPLED.test(symbol))
    return { fault: "is not one phone", meant: Array.from(symbol).slice(0, 1) };
  if (phoneSet?.hasSyllables)
    return { fault: `is not a syllable of ${phoneSet.title}`, meant: likelyMeant(lexicon, symbol, known) };
  if (phoneSet?.sound(symbol))
    return { fault: "looks like phones without their spaces", severity: "warning", meant: segmentIpa(symbol).symbols };
  const lender = phoneSets.find((other) => other.family && other.family === phoneSet?.family && other.sound(symbol));
  if (phoneSet && lender) return { fault: `is a phone of ${lender.title}, not of ${phoneSet.title}`, severity: "info" };
  // Many recognisers add `AX` and its like to CMUdict's phones.
  const addition = phoneSet === arpabet && symbol === symbol.toUpperCase() && arpabetLower.sound(symbol.toLowerCase());
  if (addition) {
    const fault = "is an extension of ARPAbet that this lexicon seldom uses";
    return { fault, severity: "warning", meant: soundingLike(lexicon, addition, known) };
  }
  const meant = likelyMeant(lexicon, symbol, known);
  if (phoneSet) return { fault: `is not a phone of ${phoneSet.title}`, meant };
  return meant && { fault: "stands nowhere else in this lexicon", severity: "warning", meant };
}

/** The nearest in sound of the phones that the file uses. */
function soundingLike({ notation }: Lexicon, sound: Sound, known: ReadonlySet<string>): string[] | undefined {
  // Without stress digits, AH also stands for the schwa that is AH0.
  const distanceTo = (symbol: string): number => phoneticDistance(sound.ipa ?? "", arpabet.sound(symbol)?.ipa ?? "");
  const near = [...known]
    .map((symbol) => ({ symbol, other: notation.sound(symbol) }))
    .filter(({ other }) => other.vowel === sound.vowel && (other.stress ?? 0) === (sound.stress ?? 0))
    .map(({ symbol }) => ({ symbol, distance: Math.min(distanceTo(symbol), distanceTo(`${symbol}0`)) }))
    .filter(({ distance }) => distance <= NEAR_IN_SOUND)
    .sort((a, b) => a.distance - b.distance);
  return near.length > 0 ? [near[0].symbol] : undefined;
}

/** A phone that is typed alike (`A01` for `AO1`, `ah0` for `AH0`), phones run together, or the commonest one key away. */
function likelyMeant(
  { symbolCounts, notation, options }: Lexicon,
  symbol: string,
  known: ReadonlySet<string>,
): string[] | undefined {
  const isPhone = (other: string): boolean =>
    known.has(other) || (!options.phoneList && notation.phoneSet?.sound(other) !== undefined);
  // An alphabet that has both `t` and `T` may well have both `dh` and `Dh`.
  const caseMatters = [...known].some((each) => each !== each.toLowerCase() && known.has(each.toLowerCase()));
  const upper = symbol.toUpperCase();
  const alike = [upper, symbol.toLowerCase(), upper.replace(/0(?=.)/g, "O").replace(/(?<=..)O$/, "0")].find(isPhone);
  if (alike !== undefined && (notation.phoneSet || !caseMatters)) return [alike];
  if (Array.from(symbol).length < 2 || symbol.length > 12) return undefined;
  const swaps = Array.from(symbol.slice(1), (next, i) => symbol.slice(0, i) + next + symbol[i] + symbol.slice(i + 2));
  const swapped = notation.phoneSet && swaps.find(isPhone);
  if (swapped) return [swapped];
  // In an unknown alphabet, a rare digraph such as `Dh` is one key from a common phone, and sound all the same.
  if (!notation.phoneSet && !options.phoneList && symbol.length < 3) return undefined;
  const near = [...known].filter((other) => editDistance(symbol, other) === 1);
  near.sort((a, b) => symbolCounts.count(b) - symbolCounts.count(a) || (a < b ? -1 : 1));
  const halves = Array.from(symbol, (_, i) => [symbol.slice(0, i), symbol.slice(i)]).find((pair) =>
    pair.every((half) => known.has(half)),
  );
  if (halves && (symbol.length > 2 || near.length === 0)) return halves;
  return near.length > 0 ? [near[0]] : undefined;
}
