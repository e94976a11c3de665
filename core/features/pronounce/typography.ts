import { composed } from "../../support/text";
import { Vocabulary } from "./vocabulary";

const APOSTROPHES = /['’ʼ‘´`]/g;
const LIGATURES: Readonly<Partial<Record<string, string>>> = { æ: "ae", œ: "oe", ß: "ss", ø: "o", ł: "l", đ: "d" };

/** Without what only typesetting puts in: soft hyphens, ligature glyphs, full-width forms and typographic hyphens. */
export function plainlyTyped(word: string): string {
  return composed(
    word
      .replace(/[\u00AD\u200B\u2060\uFEFF]/g, "")
      .replace(/[\uFB00-\uFB06\uFF01-\uFF5E]/g, (glyph) => glyph.normalize("NFKC"))
      .replace(/[\u2010-\u2013]/g, "-"),
  );
}

/** The word with each kind of apostrophe, as it is first. */
export function apostropheForms(word: string): string[] {
  return [...new Set([word, ...["'", "’", "ʼ"].map((apostrophe) => word.replace(APOSTROPHES, apostrophe))])];
}

/** The word in the lexicon's own apostrophe and letters. An accent that the lexicon uses tells words apart, and stays. */
export function inUsualLetters(word: string, vocabulary: Vocabulary): string {
  return word.replace(/[^ -&(-_a-~]/gu, (character) => {
    const lower = character.toLowerCase();
    if (vocabulary.shareWith(lower) > 0.0005) return character;
    if (character.search(APOSTROPHES) === 0) return vocabulary.shareWith("’") > vocabulary.shareWith("'") ? "’" : "'";
    const plain =
      LIGATURES[lower] ??
      composed(lower.normalize("NFD").replace(/(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}])\p{M}+/gu, ""));
    if (vocabulary.shareWith(plain[0]) === 0) return character;
    return lower === character ? plain : plain.toUpperCase();
  });
}
