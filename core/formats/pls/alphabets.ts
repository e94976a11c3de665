import { lettersIn } from "../../phones/scripts/letters";
import { segmentIpa, SPACE, type Symbols } from "../../phones/segment";

/** How one file writes the text of a `<phoneme>`. */
export interface Alphabet {
  readonly name: string;
  /** Whether spaces divide phones, rather than words. */
  readonly spaced: boolean;
}

/** For names in another script. */
export const LETTERS: Alphabet = { name: "letters", spaced: false };

/** A letter, a backslash or hook that alters it, and its diacritics; or any one mark. */
const X_SAMPA = /[ \t\r\n]+|["%.]|[^][\\`]*(?:_[^ \t\r\n]\\?|[:=~'`]\\?)*/gu;

export function alphabetOf(xml: string): Alphabet {
  const name = /<(?:\w+:)?lexicon\b[^<>]*?\balphabet\s*=\s*["']([^"'<>]*)/.exec(xml)?.[1].toLowerCase() ?? "ipa";
  if (!phoneSetOf(name)) return { name, spaced: true };
  const texts = Array.from(xml.matchAll(/phoneme\b[^<>]{0,200}>([^<>]{1,200})<\//g), ([, text]) => text.trim());
  const phones = (text: string): number =>
    divide(text, { name, spaced: false }).symbols.filter((symbol) => !/^[␣ˈˌ"%.]$/.test(symbol)).length;
  // Between spaces, a phone is a segment or two, and a word is mostly more.
  const long = texts.filter((text) => phones(text) > 2);
  const spaced = long.filter((text) => phones(text) <= 1.7 * text.split(/\s+/).length);
  return { name, spaced: spaced.length > long.length / 2 };
}

export function phoneSetOf(alphabet: string): string | undefined {
  return alphabet === "ipa" || alphabet === "x-sampa" ? alphabet : undefined;
}

export function divide(text: string, { name, spaced }: Alphabet): Symbols {
  if (!spaced && name === "ipa") return segmentIpa(text);
  if (!spaced && name === LETTERS.name) return lettersIn(text);
  const matches = [...text.matchAll(spaced ? /[^ \t\r\n]+/g : X_SAMPA)];
  const isSpace = (symbol: string): boolean => /^[ \t\r\n]/.test(symbol);
  const kept = matches.filter(([symbol], i) => !isSpace(symbol) || (i > 0 && i < matches.length - 1));
  return {
    symbols: kept.map(([symbol]) => (isSpace(symbol) ? SPACE : symbol)),
    bounds: kept.flatMap(({ 0: symbol, index }) => [index, index + symbol.length]),
  };
}

export function joined(symbols: readonly string[], { spaced }: Alphabet): string {
  return spaced ? symbols.join(" ") : symbols.join("").replaceAll(SPACE, " ");
}
