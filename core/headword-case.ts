import type { Lexicon } from "./lexicon";

const LOOKED_AT = 500;

/** Writes a word in the one case that nearly all of the lexicon's headwords have; as it is, if they have none. */
export function headwordCaseOf({ blocks }: Lexicon): (word: string) => string {
  let [upper, lower, cased] = [0, 0, 0];
  for (let index = 0; index < blocks.length; index += Math.ceil(blocks.length / LOOKED_AT)) {
    for (const { headword, symbols } of blocks[index].entries) {
      const [isUpper, isLower] = [headword === headword.toUpperCase(), headword === headword.toLowerCase()];
      if (symbols.length === 0 || (isUpper && isLower)) continue;
      cased++;
      upper += +isUpper;
      lower += +isLower;
    }
  }
  if (upper > 0.98 * cased) return (word) => word.toUpperCase();
  return lower > 0.995 * cased ? (word) => word.toLowerCase() : (word) => word;
}

/** Writes a word in the lexicon's case, and with its accents composed or apart as the lexicon has them. */
export function headwordFormOf(lexicon: Lexicon): (word: string) => string {
  const inCase = headwordCaseOf(lexicon);
  let form: "NFC" | "NFD" | undefined;
  return (word) => (hasTwoForms(word) ? inCase(word).normalize((form ??= normalFormOf(lexicon))) : inCase(word));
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
