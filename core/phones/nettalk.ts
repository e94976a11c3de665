import type { PhoneSet } from "./phone-set";
import { soundWithDigit, table } from "./table";

const PHONES = table(`b b d d f f g ɡ h h k k l l m m n n p p r ɹ s s t t v v w w z z
  a ɑ c ɔ e eɪ i i o oʊ u u x ə @ æ ^ ʌ A aɪ E ɛ I ɪ O ɔɪ U ʊ W aʊ R ɝ Y ju y j
  C tʃ J dʒ D ð T θ S ʃ Z ʒ G ŋ L l̩ M m̩ N n̩ K kʃ X ks # ɡz ! ts * ʍ + wɑ`);

/** One character a phone. A vowel may end in the digit that the file's stress column gives it. */
export const nettalk: PhoneSet = {
  id: "nettalk",
  title: "NETtalk's alphabet",
  inventory: [...PHONES.keys()],
  signature: { coverage: 0.99, telltale: /^[x^]/ },
  sound: (symbol) => soundWithDigit(PHONES, symbol),
};
