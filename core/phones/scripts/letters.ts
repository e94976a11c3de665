import { SPACE, type Symbols } from "../segment";

/** A character, in either Unicode form. The vowel signs of Indic scripts stand alone, as NEWS counts them. */
const LETTER = /[ \t\r\n]+|[\u1100-\u1112][\u1161-\u1175][\u11A8-\u11C2]?|[^][\u0300-\u036F\u3099\u309A]*/gu;
/** Phonetic alphabets are made of Latin letters, modifiers, and the Greek β, θ and χ. */
const UNPHONETIC = /(?![\p{sc=Latin}\p{Lm}βθχ])\p{L}/u;
/** Between spaces, a phone has hardly more than one letter, and a name has more than this. */
const LETTERS_A_PHONE = 1.5;

/** Divides a name into the letters that play the part of phones. */
export function lettersIn(text: string, start = 0, end = text.length): Symbols {
  const isSpace = (symbol: string): boolean => /^[ \t\r\n]/.test(symbol);
  const all = [...text.slice(start, end).matchAll(LETTER)];
  const kept = all.filter(([symbol], i) => !isSpace(symbol) || (i > 0 && i < all.length - 1));
  return {
    symbols: kept.map(([symbol]) => (isSpace(symbol) ? SPACE : symbol)),
    bounds: kept.flatMap(({ 0: symbol, index }) => [start + index, start + index + symbol.length]),
  };
}

/** Whether it has a letter that is in no phonetic alphabet. */
export function isInOtherScript(text: string): boolean {
  return text !== "" && /[^\0-\u036F]/.test(text) && UNPHONETIC.test(text);
}

/** Whether these are mostly names in another script, written without spaces between their letters. */
export function areUnspacedNames(cells: readonly string[]): boolean {
  const names = cells.filter(isInOtherScript);
  if (names.length <= cells.length / 2) return false;
  const text = names.join(" ").normalize("NFC");
  return text.replace(/\P{L}/gu, "").length > LETTERS_A_PHONE * text.split(/ +/).length;
}
