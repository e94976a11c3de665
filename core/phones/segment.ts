import { isBlankAt } from "../support/text";

/** A pronunciation's symbols. Symbol i stands from `bounds[2 * i]` to `bounds[2 * i + 1]`. */
export interface Symbols {
  readonly symbols: readonly string[];
  readonly bounds: readonly number[];
}

/** Stands for the spaces inside an unsegmented pronunciation, since no symbol holds a space. */
export const SPACE = "␣";

// Marks and tones come first: `ˈ` and `ʰ` share the Unicode class Lm.
const MARK = String.raw`[ˈˌ'’,.‿|‖␣\-]`;
const TONE = "[˥-˩⁰¹²³⁴-⁹0-9ꜛꜜ↗↘]";
const TIE = String.raw`[\u0361\u035C]`;
const MODIFIER = String.raw`(?:(?![ˈˌꜛꜜ])[\p{Lm}\p{M}˞˔˕˖˗˭:])`;
const LETTER = String.raw`(?:(?!\p{Lm})\p{L})`;
const PHONE = `${MODIFIER}*${LETTER}(?:${TIE}${LETTER}|${MODIFIER})*`;
const SEGMENT = new RegExp(String.raw`[ \t\r\n]+|${MARK}|${TONE}+|${PHONE}|${MODIFIER}+|[^]`, "gu");

/**
 * Divides IPA written without spaces: `ˈt͡ʃʰaːn˧˥` gives `ˈ t͡ʃʰ aː n ˧˥`. Enclosing `/ /` or `[ ]` are left out.
 * Symbols keep the text's Unicode form. Untied diphthongs and affricates stay two symbols.
 */
export function segmentIpa(text: string, start = 0, end = text.length): Symbols {
  [start, end] = trimmed(text, start, end);
  const ends = end - start >= 2 ? text[start] + text[end - 1] : "";
  if (ends === "//" || ends === "[]") [start, end] = trimmed(text, start + 1, end - 1);
  return tiled(text.slice(start, end).match(SEGMENT) ?? [], start);
}

/** The segments follow each other without a gap from `start`. */
function tiled(segments: readonly string[], start: number): Symbols {
  const bounds: number[] = [];
  let at = start;
  for (const segment of segments) bounds.push(at, (at += segment.length));
  return { symbols: segments.map((segment) => (isSpaceAt(segment, 0) ? SPACE : segment)), bounds: bounds.slice() };
}

function trimmed(text: string, start: number, end: number): [number, number] {
  while (start < end && isSpaceAt(text, start)) start++;
  while (end > start && isSpaceAt(text, end - 1)) end--;
  return [start, end];
}

/** A pronunciation in XML may run over a line end. */
function isSpaceAt(text: string, at: number): boolean {
  return isBlankAt(text, at) || text[at] === "\n" || text[at] === "\r";
}

/** Spaces; a mark; or a letter with a backslash or hook that alters it, and its diacritics. */
const SAMPA_SEGMENT = /[ \t\r\n]+|["%.,'-]|[^][\\`]*(?:_[^ \t\r\n]\\?|[:=~'`]\\?)*/gu;

/** Divides SAMPA or X-SAMPA written without spaces: `'?a:-b@n` gives `' ? a: - b @ n`. */
export function segmentSampa(text: string, start = 0, end = text.length): Symbols {
  [start, end] = trimmed(text, start, end);
  return tiled(text.slice(start, end).match(SAMPA_SEGMENT) ?? [], start);
}
