import { isSpokenWord } from "../formats/fillers";
import { composed } from "../support/text";
import type { Lexicon } from "./lexicon";

const LOOKED_AT = 500;
/** Fewer headwords may be in one case by chance: one may be an acronym, and most words of any list have no capital. */
const LEAST = { upper: 2, lower: 20 };
/** A file of capitals may have a few slips. */
const UPPER_SHARE = 0.98;
/** Where this share of the headwords has İ or ı, the dotted and the dotless i are two letters. */
const TWO_I_SHARE = 0.05;

type Recase = (word: string) => string;

/** Writes a word in the lexicon's case, and with its accents composed or apart as the lexicon has them. */
export function headwordFormOf(lexicon: Lexicon): Recase {
  const inCase = headwordCaseOf(lexicon);
  let form: "NFC" | "NFD" | undefined;
  return (word) => {
    const cased = inCase(word);
    return hasTwoForms(cased) ? cased.normalize((form ??= normalFormOf(lexicon))) : cased;
  };
}

/** Writes a word in the case of the lexicon's headwords, if they have only one, and else as it is. */
export function headwordCaseOf(lexicon: Lexicon): Recase {
  const words = casedHeadwords(lexicon, Math.ceil(lexicon.blocks.length / LOOKED_AT));
  const hasTwoIs = words.filter((word) => /[İı]/.test(composed(word))).length > TWO_I_SHARE * words.length;
  const upper = words.filter((word) => word === word.toUpperCase() || word === capitals(word, false, "ß"));
  if (upper.length > UPPER_SHARE * words.length && upper.filter(({ length }) => length > 2).length >= LEAST.upper) {
    const sharpS = (): string => (someHeadword(lexicon, (word) => word.includes("ẞ")) ? "ẞ" : "ß");
    return (word) => capitals(word, hasTwoIs || word.includes("ı"), word.includes("ß") ? sharpS() : "ß");
  }
  if (words.length < LEAST.lower || words.some(hasCapital)) return (word) => word;
  // A sample would miss the few names of a large lexicon.
  let hasNames: boolean | undefined;
  return (word) =>
    !hasCapital(word) || (hasNames ??= someHeadword(lexicon, hasCapital)) ? word : smallLetters(word, hasTwoIs);
}

/** A letter whose capital would spell another word stays as it is: Maß is not MASS. */
function capitals(word: string, hasTwoIs: boolean, sharpS: string): string {
  const letters = Array.from(composed(word), (letter) => {
    if (letter === "ß") return sharpS;
    if (letter === "i" && hasTwoIs) return "İ";
    const capital = letter.toUpperCase();
    return "ıς".includes(letter) || composed(capital.toLowerCase()) === letter.toLowerCase() ? capital : letter;
  });
  return letters.join("");
}

function smallLetters(word: string, hasTwoIs: boolean): string {
  const dotted = composed(word).replaceAll("İ", "i");
  return (hasTwoIs ? dotted.replaceAll("I", "ı") : dotted).toLowerCase();
}

function hasCapital(word: string): boolean {
  return word !== word.toLowerCase();
}

/** The distinct headwords of every so many blocks, less bare words and such as `<UNK>`. */
function casedHeadwords({ blocks }: Lexicon, every: number): string[] {
  const words = new Set<string>();
  for (let index = 0; index < blocks.length; index += every) {
    for (const entry of blocks[index].entries) {
      const { headword, symbols } = entry;
      if (symbols.length > 0 && headword.toLowerCase() !== headword.toUpperCase() && isSpokenWord(entry))
        words.add(composed(headword));
    }
  }
  return [...words];
}

function someHeadword({ blocks }: Lexicon, test: (word: string) => boolean): boolean {
  return blocks.some(({ entries }) =>
    entries.some((entry) => entry.symbols.length > 0 && test(entry.headword) && isSpokenWord(entry)),
  );
}

function hasTwoForms(word: string): boolean {
  return /[^ -~]/.test(word) && word.normalize("NFC") !== word.normalize("NFD");
}

function normalFormOf({ blocks }: Lexicon): "NFC" | "NFD" {
  let [seen, apart] = [0, 0];
  for (let index = 0; index < blocks.length && seen < LOOKED_AT; index++) {
    const entry = blocks[index].entries.at(0);
    if (!entry || entry.symbols.length === 0 || !hasTwoForms(entry.headword)) continue;
    seen++;
    apart += +(entry.headword === entry.headword.normalize("NFD"));
  }
  return apart > seen / 2 ? "NFD" : "NFC";
}
