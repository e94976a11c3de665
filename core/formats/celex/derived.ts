/** The two fields that restate a DISC transcription: its CV pattern, and its syllables in CELEX's own alphabet. */
import type { Language } from "./layouts";

/** Each DISC character is followed by its CELEX spelling, if that differs. Whatever is not listed is a plain consonant. */
const COMMON = { C: "JtS _dZ", V: "I E @ A O U", VV: "ii: uu: aa: ee: oo: yy: |&: )E:" };
const ENGLISH_VOWELS = "#A: $O: 33: 1eI 2aI 4OI 5@U 6aU 7I@ 8E@ 9U@ qA~: 0&~: ~O~: c&~";
const OWN: Record<Language, Record<string, string>> = {
  english: { C: "Rr*", S: "CN, Fm, Hn, Pl,", V: "{& V QO", VV: ENGLISH_VOWELS },
  dutch: { V: "}U", VV: "KEI LUI MAU !i:: (y:: *U: <O:" },
  german: { C: "+pf =ts", V: "&a Y /Q {& V", VV: `Wai Bau XOy ^Q~: ${ENGLISH_VOWELS}` },
};

export interface Derived {
  readonly cv: string;
  readonly bracketed: string;
}

/**
 * DISC does not say which consonants belong to two syllables, as in `[CV[C]V]`. One that did in the `old` field still does, if
 * there are as many syllables as before and it still stands between a short vowel and another vowel.
 */
export function derive(disc: string, language: Language, old = ""): Derived {
  const syllables = disc
    .replace(/['" ]/g, "")
    .split("-")
    .filter((syllable) => syllable !== "")
    .map((syllable) => Array.from(syllable, (phone) => TABLES[language].get(phone) ?? { cv: "C", bracketed: phone }));
  const joints = old.slice(1, -1).match(/\]\[|\[[^[\]]+\]/g) ?? [];
  const sharesOnset = (index: number): boolean =>
    joints.length === syllables.length - 1 &&
    joints[index - 1] !== "][" &&
    syllables[index - 1].at(-1)?.cv === "V" &&
    syllables[index].length > 1 &&
    syllables[index][0].cv === "C";
  const field = (name: keyof Derived): string => {
    const texts = syllables.map((phones, index) => {
      const [onset, ...rest] = phones.map((phone) => phone[name]);
      return (index === 0 ? `[${onset}` : sharesOnset(index) ? `[${onset}]` : `][${onset}`) + rest.join("");
    });
    return texts.length === 0 ? "" : `${texts.join("")}]`;
  };
  return { cv: field("cv"), bracketed: field("bracketed") };
}

const TABLES = { english: tableOf("english"), dutch: tableOf("dutch"), german: tableOf("german") };

function tableOf(language: Language): Map<string, Derived> {
  const table = new Map<string, Derived>();
  for (const [cv, phones] of [...Object.entries(COMMON), ...Object.entries(OWN[language])]) {
    for (const phone of phones.split(" ")) table.set(phone[0], { cv, bracketed: phone.slice(1) || phone });
  }
  return table;
}
