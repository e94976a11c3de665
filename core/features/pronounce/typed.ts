import { Analysis } from "../../analysis/analysis";
import type { Fix } from "../../checks/finding";
import { replacePronunciation } from "../../checks/fixes";
import type { Entry } from "../../formats/block";
import { writerOf } from "../../lexicon/writer";
import { listed, shortened } from "../../support/wording";

/** A pronunciation that a person has typed, in the file's symbols. */
export interface Typed {
  readonly symbols: readonly string[];
  /** Why it is not to be written. */
  readonly fault?: string;
}

/** A smaller lexicon has not yet shown all its phones. */
const ENOUGH_SYMBOLS = 2000;

export function readTyped({ lexicon, references }: Analysis, text: string): Typed {
  const symbols = text.trim() === "" ? [] : writerOf(lexicon).symbols(text);
  if (symbols.length === 0) return { symbols, fault: "it has no phones" };
  const counts = [lexicon, ...references].map(({ symbolCounts }) => symbolCounts);
  const { notation } = (lexicon.entryCount === 0 ? references.at(0) : undefined) ?? lexicon;
  const { phoneSet } = notation;
  const { phoneList } = lexicon.options;
  const isSmall = counts.reduce((sum, each) => sum + each.total(), 0) < ENOUGH_SYMBOLS;
  const isKnown = (symbol: string): boolean => {
    if (phoneList) return lexicon.allows(symbol);
    if (counts.some((each) => each.has(symbol))) return true;
    if (!phoneSet) return isSmall;
    // In a closed set, a vowel that the lexicon has with one stress may have another.
    const { base, stress } = notation.sound(symbol);
    const isLike = (other: string): boolean =>
      notation.sound(other).base === base && (notation.sound(other).stress === undefined) === (stress === undefined);
    return (
      phoneSet.sound(symbol) !== undefined &&
      (isSmall ||
        phoneSet.hasSyllables === true ||
        (phoneSet.inventory !== undefined && [...counts[0].keys()].some(isLike)))
    );
  };
  const unknown = [...new Set(symbols.filter((symbol) => !isKnown(symbol)))].map((symbol) => shortened(symbol, 20));
  if (unknown.length === 0) return { symbols };
  return {
    symbols,
    fault: `${listed(unknown.slice(0, 5))} ${unknown.length > 1 ? "are not phones" : "is not a phone"} of ${phoneList?.name ?? "this lexicon"}`,
  };
}

/** A line for `add`: a word, a word and its phones, or a row of `predict` or `missing`. `phones` is empty where those had none. */
export function parseAddition(line: string): { word: string; phones?: string } {
  const [word, ...rest] = line.split("\t").map((cell) => cell.trim());
  const isNumber = (cell: string): boolean => /^\d+(\.\d+)?(e-\d+)?$/.test(cell);
  if (rest.length === 3 && isNumber(rest[0]) && isNumber(rest[2])) return { word, phones: rest[1] };
  if (rest.length === 2 && isNumber(rest[1])) return { word, phones: rest[0] };
  return rest.some(Boolean) ? { word, phones: rest.filter(Boolean).join(" ") } : { word };
}

/** The fix that gives the entry a typed pronunciation, or a sentence that says why there is none. */
export function typedFix(analysis: Analysis, entry: Entry, text: string): Fix | string {
  const { lexicon } = analysis;
  const { symbols, fault } = readTyped(analysis, text);
  if (fault !== undefined) return `That cannot be written: ${fault}.`;
  const writer = writerOf(lexicon);
  const fix =
    entry.symbols.length > 0
      ? replacePronunciation(lexicon, entry, symbols)
      : { title: "Pronounce", ...writer.fill(entry, { headword: writer.headword(entry.headword), symbols }) };
  return fix.edits.length > 0 ? fix : `That cannot be written: the ${lexicon.format.id} format cannot hold it.`;
}
