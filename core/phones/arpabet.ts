import type { PhoneSet, Sound } from "./phone-set";
import { soundIn, soundWithDigit, table } from "./table";

const CMU = table(`AA ɑ AE æ AH ʌ AO ɔ AW aʊ AY aɪ EH ɛ ER ɝ EY eɪ IH ɪ IY i OW oʊ OY ɔɪ UH ʊ UW u
  P p B b T t D d K k G ɡ CH tʃ JH dʒ F f V v TH θ DH ð S s Z z SH ʃ ZH ʒ HH h M m N n NG ŋ L l R ɹ W w Y j`);
const UNSTRESSED = table("ʌ ə ɝ ɚ");

const LOWER = [...CMU].map(([symbol, ipa]) => [symbol.toLowerCase(), ipa] as const);
const EPHOD = new Map([...LOWER, ...table("ax ə h h")]);
/** With the additions of BEEP, TIMIT and Festival. */
const EXTENDED = new Map([
  ...EPHOD,
  ...table("oh ɒ ia ɪə ea ɛə ua ʊə axr ɚ ix ɨ ux ʉ ax-h ə̥ el l̩ em m̩ en n̩ eng ŋ̩ dx ɾ nx ɾ̃ hv ɦ q ʔ wh ʍ"),
]);

const EPHOD_MARKS = new Map<string, Sound["stress"]>([
  ["'", 1],
  ["’", 1],
  [",", 2],
  [".", 0],
]);

/** CMUdict's 39 phones. A vowel may end in a stress digit. */
export const arpabet: PhoneSet = {
  id: "arpabet",
  title: "ARPAbet",
  inventory: [...CMU.keys()],
  signature: { coverage: 0.65, telltale: /^[AEIOU]/ },
  sound: (symbol) => reduced(soundWithDigit(CMU, symbol)),
};

export const arpabetLower: PhoneSet = {
  id: "arpabet-lower",
  title: "lower-case ARPAbet",
  inventory: [...EXTENDED.keys()],
  signature: { coverage: 0.8, telltale: /^[aeiou][hwxy]|^ae/ },
  sound: (symbol) => reduced(soundWithDigit(EXTENDED, symbol)),
};

/** Lower-case ARPAbet with a stress mark before the vowel, joined to it or not. `.` means unstressed. */
export const ephod: PhoneSet = {
  id: "ephod",
  title: "EPHOD-style ARPAbet",
  inventory: [...EPHOD.keys()],
  hasChoices: true,
  signature: arpabetLower.signature,
  sound(symbol) {
    const stress = EPHOD_MARKS.get(symbol[0]);
    if (stress === undefined) return soundIn(EPHOD, symbol);
    if (symbol.length === 1) return { kind: "stress", base: symbol, stress };
    return reduced(soundIn(EPHOD, symbol.slice(1), stress));
  },
};

function reduced(sound: Sound | undefined): Sound | undefined {
  return sound?.stress === 0 ? { ...sound, ipa: UNSTRESSED.get(sound.ipa ?? "") ?? sound.ipa } : sound;
}
