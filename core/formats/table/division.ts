import { areUnspacedNames, lettersIn } from "../../phones/scripts/letters";
import { segmentIpa, segmentSampa, SPACE, type Symbols } from "../../phones/segment";
import { isTonedSyllable } from "../../phones/syllable-sets";
import { shareOf } from "../../support/tally";
import type { Span } from "../../support/text";
import { alignedSymbols } from "../lines/aligned";
import { phoneLength, spacedSymbols } from "../symbols";

/**
 * How a pronunciation is divided, where not by spaces. `aligned` is one character for each letter, with `-` for no
 * sound; `letters` is a name in another script.
 */
export type Division = "ipa" | "sampa" | "aligned" | "letters";

/** SAMPA without spaces is told from a plain word by its marks of stress and syllables. */
const MARKED_SAMPA = /^[ -~]*$(?<=(^|[-.])['"][^\s'"]+.*)/;

const SEGMENTERS = { ipa: segmentIpa, sampa: segmentSampa, letters: lettersIn };

export function inferDivision(pronunciations: readonly string[], slashes = false): Division | undefined {
  const share = (test: (cell: string) => boolean): number => shareOf(pronunciations, test);
  if (!slashes && areUnspacedNames(pronunciations)) return "letters";
  if (
    share(isSpaced) >= 0.2 ||
    share((cell) => phoneLength(cell) > 2 && !isSpaced(cell)) <= 0.5 ||
    areSyllables(pronunciations)
  )
    return undefined;
  if (share(isMarkedSampa) > 0.6) return "sampa";
  return slashes || share((cell) => /[^ -~]/.test(cell)) > 0.3 ? "ipa" : undefined;
}

export function symbolsIn(text: string, span: Span, division: Division | undefined): Symbols {
  if (division === undefined) return spacedSymbols(text, span.start, span.end);
  if (division === "aligned") return alignedSymbols(text, span);
  return SEGMENTERS[division](text, span.start, span.end);
}

export function joinDivided(symbols: readonly string[], division: Division | undefined): string {
  return division ? symbols.join("").replaceAll(SPACE, " ") : symbols.join(" ");
}

export function looksSpoken(cell: string): boolean {
  return (
    isSpaced(cell) ||
    isSlashed(cell) ||
    /[ɐ-˿]/.test(cell) ||
    areSyllables([cell]) ||
    (isMarkedSampa(cell) && /[-.@:]/.test(cell))
  );
}

/** Whether they are mostly pinyin or Jyutping. */
function areSyllables(pronunciations: readonly string[]): boolean {
  return shareOf(pronunciations, (cell) => shareOf(cell.split(/[ ,]+/, 20), isTonedSyllable) >= 0.5) > 0.6;
}

/** Whether the field is nothing but `/…/, /…/`. */
export function isSlashed(field: string): boolean {
  return /^\/[^/]*\/(?:[ ,;~]*\/[^/]*\/)*[ ,;]*$/.test(field);
}

function isMarkedSampa(cell: string): boolean {
  return cell.length < 200 && MARKED_SAMPA.test(cell);
}

function isSpaced(cell: string): boolean {
  const tokens = cell.split(" ");
  return tokens.length > 1 && tokens.every((token) => token.length <= 3 || phoneLength(token.replace(/,$/, "")) <= 3);
}
