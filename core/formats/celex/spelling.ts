/** CELEX is ASCII: a mark before a letter is its diacritic, as in `caf#e`, and in German `$` is ß. */
import type { Language } from "./layouts";

const MARKS = '"#`^,~@';
const DIACRITICS = "\u0308\u0301\u0300\u0302\u0327\u0303\u030A";

export function decodeSpelling(field: string, language: Language): string {
  const spelling = field.replace(/["#`^][aeiouy]|,c|~[ano]|@a/gi, ([mark, letter]) =>
    (letter + DIACRITICS[MARKS.indexOf(mark)]).normalize("NFC"),
  );
  return language === "german" ? spelling.replaceAll("$", "ß") : spelling;
}

/** A letter that has no such spelling stays as it is. */
export function encodeSpelling(headword: string, language: Language): string {
  return headword.normalize("NFC").replace(/[^ -~]/gu, (character) => {
    const [letter, diacritic = " "] = character.normalize("NFD");
    const encoded = character === "ß" ? "$" : MARKS.charAt(DIACRITICS.indexOf(diacritic)) + letter;
    return decodeSpelling(encoded, language) === character ? encoded : character;
  });
}
