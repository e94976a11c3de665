import { Lexicon } from "../../lexicon/lexicon";
import { featuresOf, isRhotic, phoneticDistance } from "../../phones/features";
import type { Sound } from "../../phones/phone-set";
import { segmentIpa } from "../../phones/segment";
import { ipaKey } from "../../phones/translate/speller";
import { joinPhones } from "../../phones/translate/translator";
import { InputError } from "../../support/input-error";
import { shortened } from "../../support/wording";

/** A synthesiser's name for each of a voice's phonemes, by its IPA. */
export type PhonemeTable = ReadonlyMap<string, string>;

/** A phone further than this from all of the voice's is one that it lacks. */
const NEAR = 0.17;
const STRESS_MARKS = ["%", "'", ","];

/** A pronunciation in eSpeak's notation. Throws an `InputError` for a phone that the voice has nothing like. */
export function inPhonemes(
  { notation, symbolCounts }: Lexicon,
  symbols: readonly string[],
  table: PhonemeTable,
  voice: string,
): string {
  if (!notation.phoneSet || notation.phoneSet.hasSyllables)
    throw new InputError("Only phones of a known set can be spoken. Name it with --phone-set.");
  const names = new Map(Array.from(table, ([ipa, name]) => [ipaKey(ipa), name]));
  const nameOf = (ipa: string): string | undefined => {
    const key = ipaKey(ipa).replace(/[˥-˩⁰¹²³⁴-⁹]/g, "");
    const bare = key.replace(/c\u0327/g, "ç").replace(/[\p{M}\p{Lm}]/gu, "");
    const isVowel = featuresOf(key)?.syllabic;
    // A set without length marks means the long vowel, where the voice has no other.
    const exact = [key, `${key}ː`, { ɝ: "ɜː", oʊ: "əʊ", əʊ: "oʊ" }[key], bare, `${bare}ː`]
      .map((form) => names.get(form ?? ""))
      .find(Boolean);
    if (exact) return exact;
    const parts = segmentIpa(key.normalize("NFC")).symbols;
    if (parts.length > 1) return parts.every(nameOf) ? parts.map(nameOf).join("|") : undefined;
    const near = [...names.keys()].filter(
      (other) =>
        featuresOf(other)?.syllabic === isVowel &&
        ((isRhotic(bare) && isRhotic(other)) || phoneticDistance(bare, other) <= NEAR),
    );
    return names.get(near.sort((a, b) => phoneticDistance(bare, a) - phoneticDistance(bare, b))[0]);
  };
  const written = notation.soundsOf(symbols);
  const marksStress = written.some((sound) => sound.stress);
  const isDiphthong = (ipa: string): boolean =>
    names.has(ipaKey(ipa)) && !symbolCounts.has(ipa) && /^([aeoɔə][ɪʊʏ]|[td][ʃʒ])$/.test(ipaKey(ipa));
  let stress: Sound["stress"];
  const spoken = (notation.phoneSet.inventory ? written : joinPhones(written, isDiphthong)).flatMap((sound) => {
    stress = sound.stress ?? stress;
    if (sound.kind !== "phone") return [];
    const name = sound.ipa === undefined ? undefined : nameOf(sound.ipa);
    if (name === undefined) throw new InputError(`The voice ${voice} has no phone like ${shortened(sound.base)}.`);
    if (!sound.vowel) return name;
    const mark = marksStress ? STRESS_MARKS[stress ?? 0] : "";
    stress = undefined;
    return mark + name;
  });
  return spoken.join("|");
}
