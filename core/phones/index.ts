import { arpabet, arpabetLower, ephod } from "./arpabet";
import { discDutch, discEnglish, discGerman } from "./disc";
import { ipa } from "./ipa";
import { misaki } from "./misaki";
import { nettalk } from "./nettalk";
import type { PhoneSet } from "./phone-set";
import { jyutping, pinyin } from "./syllable-sets";
import { xSampa } from "./x-sampa";

/** Of two sets that cover a lexicon equally well, the earlier is taken. */
export const phoneSets: readonly PhoneSet[] = [
  arpabet,
  arpabetLower,
  ephod,
  ipa,
  discEnglish,
  discDutch,
  discGerman,
  xSampa,
  nettalk,
  misaki,
  jyutping,
  pinyin,
];
