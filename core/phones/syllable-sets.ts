// Alphabets in which each symbol is a whole syllable with its tone.
import type { PhoneSet } from "./phone-set";

/** Macron, acute, caron and grave, for the tones 1 to 4. */
const TONE_MARKS = "\u0304\u0301\u030C\u0300";
const PINYIN =
  /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?(?:a(?:[ion]|ng)?|e(?:[inr]|ng)?|o(?:u|ng)?|ê)|(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:i(?:a(?:[on]|ng)?|[enu]|o?ng)?|u(?:a(?:[in]|ng)?|[eino])?|[üv](?:e|a?n)?)|h?(?:m|ng?)|r)r?$/;
const JYUTPING = /^(?:(?:[gk]w|ng|[bpmfdtnlgkhwzcsj])?(?:aa?|eo?|oe?|i|u|yu)(?:[iumnptk]|ng)?|h?(?:m|ng))$/;

/** Mandarin, with tones as digits or as marks. The neutral tone may be left unwritten. */
export const pinyin: PhoneSet = {
  id: "pinyin",
  title: "pinyin",
  hasSyllables: true,
  signature: { coverage: 0.6, telltale: /^(?!ng)[b-df-hj-np-tw-z].*(?:[^ -~].*|[1-5])$/ },
  sound(symbol) {
    const decomposed = symbol.toLowerCase().normalize("NFD");
    const tones = decomposed.match(/[\u0304\u0301\u030C\u0300]|[0-5]$/g) ?? [];
    const base = decomposed
      .replace(/[\u0304\u0301\u030C\u0300]|[0-5]$/g, "")
      .normalize("NFC")
      .replace("u:", "ü");
    if (tones.length > 1 || !PINYIN.test(base) || symbol === symbol.toUpperCase()) return undefined;
    const tone = tones.map((mark) => String(TONE_MARKS.indexOf(mark) + 1 || mark)).at(0);
    return { kind: "phone", base, tone, vowel: true };
  },
};

export const jyutping: PhoneSet = {
  id: "jyutping",
  title: "Jyutping",
  hasSyllables: true,
  signature: { coverage: 0.85, telltale: /.../ },
  sound(symbol) {
    const [, base, tone] = /^([a-z]+)([1-6])$/.exec(symbol) ?? [];
    return base && JYUTPING.test(base) ? { kind: "phone", base, tone, vowel: true } : undefined;
  },
};

/** Whether it is a syllable that shows its tone. */
export function isTonedSyllable(symbol: string): boolean {
  return (pinyin.sound(symbol) ?? jyutping.sound(symbol))?.tone !== undefined;
}
