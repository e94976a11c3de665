import { declaredLanguage } from "../../formats/pls";
import { Lexicon } from "../../lexicon/lexicon";
import { arpabet, arpabetLower } from "../../phones/arpabet";
import { misaki } from "../../phones/misaki";
import { shareOf } from "../../support/tally";

/** Sounds that few other languages have together. */
const ENGLISH_SOUNDS = [/æ/, /ɹ|ɚ|ɝ/, /θ|ð/, /ʌ/, /eɪ/, /oʊ|əʊ/];

/** Whether CMUdict is worth offering. Nothing that is learned depends on this. */
export function looksEnglish(lexicon: Lexicon): boolean {
  const { notation, options, blocks } = lexicon;
  const language = options.language ?? declaredLanguage(blocks);
  if (language !== undefined && language !== "und") return /^en(?![a-z])/i.test(language);
  const entries = lexicon.entries();
  const sounds = entries.map(({ symbols }) => symbols.map((symbol) => notation.sound(symbol).ipa).join("")).join(" ");
  const isEnglishSet = [arpabet, arpabetLower, misaki].some((set) => set === notation.phoneSet);
  return (
    shareOf(entries, ({ headword }) => /^[ -~’]+$/.test(headword)) > 0.9 &&
    (isEnglishSet || ENGLISH_SOUNDS.filter((sound) => sound.test(sounds)).length >= 3)
  );
}
