import type { PhoneSet, Sound } from "./phone-set";
import { table } from "./table";

const VOWELS = table("AA ɑ AE æ AH ʌ AO ɔ AW aʊ AY aɪ EH ɛ ER ɝ EY eɪ IH ɪ IY i OW oʊ OY ɔɪ UH ʊ UW u");
const UNSTRESSED = table("AH ə ER ɚ");
const CONSONANTS = table(`P p B b T t D d K k G ɡ CH tʃ JH dʒ F f V v TH θ DH ð S s Z z SH ʃ ZH ʒ HH h
  M m N n NG ŋ L l R ɹ W w Y j`);

/** CMUdict's 39 phones. A vowel may end in a stress digit. */
export const arpabet: PhoneSet = {
  id: "arpabet",
  title: "ARPAbet",
  sound(symbol): Sound | undefined {
    if (CONSONANTS.has(symbol)) return { kind: "phone", base: symbol, ipa: CONSONANTS.get(symbol), vowel: false };
    const stress = /[012]$/.test(symbol) ? (Number(symbol.at(-1)) as 0 | 1 | 2) : undefined;
    const base = stress === undefined ? symbol : symbol.slice(0, -1);
    const ipa = (stress === 0 ? UNSTRESSED.get(base) : undefined) ?? VOWELS.get(base);
    return ipa === undefined ? undefined : { kind: "phone", base, stress, ipa, vowel: true };
  },
};
