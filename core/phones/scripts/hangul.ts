import type { IntermediateForm } from "./intermediate-form";

const SYLLABLE = /^[\u1100-\u1112][\u1161-\u1175][\u11A8-\u11C2]?$/;
const OPENING = /^[\u1100-\u1112]?[\u1161-\u1175][\u11A8-\u11C2]?$/;
/** It opens a syllable that has no consonant there, and no letter of a name accounts for it. */
const SILENT = "\u110B";
/** The free-standing letters, in the order of the initials, vowels and finals that join up. */
const INITIALS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
const VOWELS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";
const FINALS = "ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

/** A Hangul syllable as its jamo. */
export const hangul: IntermediateForm = {
  split(syllable) {
    const jamo = syllable.normalize("NFD");
    return SYLLABLE.test(jamo) ? Array.from(jamo.replace(SILENT, "")) : undefined;
  },

  join(parts) {
    const jamo = parts.join("");
    if (!OPENING.test(jamo)) return undefined;
    return [(SYLLABLE.test(jamo) ? jamo : SILENT + jamo).normalize("NFC")];
  },

  alone(part) {
    const code = part.charCodeAt(0);
    // A hyphen tells the ㄴ that closes a syllable from the ㄴ that opens one.
    const final = FINALS[code - 0x11a8];
    return INITIALS[code - 0x1100] ?? VOWELS[code - 0x1161] ?? (final && `-${final}`);
  },
};
