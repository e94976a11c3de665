import { lettersIn } from "../../phones/scripts/letters";
import { segmentIpa, segmentSampa, SPACE, type Symbols } from "../../phones/segment";

/** How one file writes the text of a `<phoneme>`. */
export interface Alphabet {
  readonly name: string;
  /** Whether spaces divide phones, rather than words. */
  readonly spaced: boolean;
}

/** For names in another script. */
export const LETTERS: Alphabet = { name: "letters", spaced: false };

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
  if (!spaced) return segmentSampa(text);
  const matches = [...text.matchAll(/[^ \t\r\n]+/g)];
  return {
    symbols: matches.map(([symbol]) => symbol),
    bounds: matches.flatMap(({ 0: symbol, index }) => [index, index + symbol.length]),
  };
}

export function joined(symbols: readonly string[], { spaced }: Alphabet): string {
  return spaced ? symbols.join(" ") : symbols.join("").replaceAll(SPACE, " ");
}

/** Microsoft's and Amazon's own alphabets look like sets that we know, and are not. */
export function isVendorAlphabet(alphabet: string): boolean {
  return /^(x-microsoft-|x-amazon-pron|ups$|sapi$)/.test(alphabet);
}
