import { Tally } from "../support/tally";

/** Letters of the Latin, Cyrillic and Greek scripts that are drawn alike. */
export const HOMOGLYPHS = `a\u0430 c\u0441 e\u0435 i\u0456 j\u0458 o\u043E\u03BF p\u0440 s\u0455 x\u0445 y\u0443
  A\u0410\u0391 B\u0412\u0392 C\u0421 E\u0415\u0395 H\u041D\u0397 I\u0406\u0399 K\u041A\u039A M\u041C\u039C N\u039D
  O\u041E\u039F P\u0420\u03A1 T\u0422\u03A4 X\u0425\u03A7 Y\u03A5 Z\u0396`.split(/\s+/);

/** Two ways to type one IPA character, which never differ in meaning. */
const SYNONYMS = [
  "ɡg",
  "ː:\u2236\uA789",
  "ə\u01DD\u04D9",
  "ɛ\u03B5",
  "ɑ\u03B1",
  "ɣ\u03B3",
  "ɸ\u03C6",
  "ʒ\u04E1",
  "\u0361\u035C",
];

/** In each group the proper character comes first. */
const GROUPS = [...SYNONYMS, "ˈ'’\u02B9", "ˌ,", "ʔ?", "ǃ!", ...HOMOGLYPHS];

/** Each character that the lexicon's symbols use less than one that looks like it, with that other. */
export function lookAlikesIn(symbols: Tally<string>): Map<string, string> {
  const counts = new Tally<string>();
  for (const [symbol, count] of symbols) for (const character of symbol) counts.add(character, count);
  const usualOf = new Map<string, string>();
  for (const group of GROUPS) {
    const [usual, ...others] = Array.from(group)
      .filter((character) => counts.has(character))
      .sort((a, b) => counts.count(b) - counts.count(a));
    for (const other of others) usualOf.set(other, usual);
  }
  return usualOf;
}

export function areSynonyms(a: string, b: string): boolean {
  return SYNONYMS.some((group) => group.includes(a) && group.includes(b));
}
