import { ipa } from "./ipa";
import type { PhoneSet } from "./phone-set";
import { table } from "./table";

const CAPITALS = table("A eɪ I aɪ O oʊ Q əʊ W aʊ Y ɔɪ T ɾ");

/** IPA with a capital for each diphthong, as the voices that take one character for a phone have it. */
export const misaki: PhoneSet = {
  id: "misaki",
  title: "IPA with misaki's capitals",
  signature: { coverage: 0.97, telltale: /^[AIOQWY]/, beside: /[^ -~]/ },
  sound(symbol) {
    const meant = CAPITALS.get(symbol[0]);
    if (meant === undefined) return ipa.sound(symbol);
    const sound = ipa.sound(meant + symbol.slice(1));
    return sound && { ...sound, base: symbol };
  },
};
