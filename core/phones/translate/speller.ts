import { featuresOf, phoneticDistance } from "../features";
import type { PhoneSet } from "../phone-set";
import { table } from "../table";
import { xSampa, xSampaOf } from "../x-sampa";

/** Transcriptions choose between these for one vowel, although another is nearer on the chart. */
const USUAL_SUBSTITUTES = table(
  "əʊ oʊ oʊ əʊ ɐ ə aj aɪ aw aʊ ej eɪ ow oʊ əw oʊ ɔj ɔɪ e eɪ o oʊ a æ ɒ ɑ ɜ ɝ ʉ u ɨ ɪ ᵻ ɪ",
);
/** Narrow transcriptions write these for a phoneme that is not their nearest on the chart. */
const ALLOPHONES = table("ɲ n ʎ l ɫ l ɾ t ʔ t c k ɟ ɡ ç h ɦ h ɱ m ʈ t ɖ d ɳ n ɭ l ʋ v r ɹ ʁ ɹ ʀ ɹ ɻ ɹ ʍ w");
/** A phone further than this from every phone of the set has no stand-in. */
const FURTHEST = 0.3;

export interface Spelling {
  readonly symbols: readonly string[];
  /** False where the set has no such phone, and the nearest stands in. */
  readonly exact: boolean;
  /** The nearest is another sound altogether. */
  readonly isFar?: boolean;
}

/** Writes phones, given in IPA, in one phone set. */
export class Speller {
  private readonly byIpa = new Map<string, string>();
  private readonly spellings = new Map<string, Spelling>();

  constructor(private readonly phoneSet: PhoneSet) {
    // A vowel may sound otherwise without stress: AH0 is ə, and EPHOD's `.er` is ɚ.
    for (const form of ["_", "_0", "._"]) {
      for (const base of phoneSet.inventory ?? []) {
        const ipa = phoneSet.sound(form.replace("_", () => base))?.ipa;
        if (ipa !== undefined && !this.has(ipa)) this.byIpa.set(ipaKey(ipa), base);
      }
    }
  }

  /** Whether the set lists this as one phone. */
  has(ipa: string): boolean {
    return this.byIpa.has(ipaKey(ipa));
  }

  spell(ipa: string): Spelling {
    let spelling = this.spellings.get(ipa);
    if (!spelling) this.spellings.set(ipa, (spelling = this.find(ipa)));
    return spelling;
  }

  private find(ipa: string): Spelling {
    if (this.phoneSet === xSampa) return inXSampa(ipa);
    if (!this.phoneSet.inventory) return { symbols: [ipa], exact: true };
    const whole = this.byIpa.get(ipaKey(ipa));
    if (whole !== undefined) return { symbols: [whole], exact: true };
    const usual = this.byIpa.get(USUAL_SUBSTITUTES.get(ipaKey(ipa)) ?? "");
    if (usual !== undefined) return { symbols: [usual], exact: false };
    const features = featuresOf(ipa);
    if (!features) return { symbols: [], exact: false };
    const key = ipaKey(ipa);
    const bare = key.replace(/c\u0327/g, "ç").replace(/[\p{M}\p{Lm}]/gu, "");
    const phoneme = key.startsWith("ɾ\u0303")
      ? "n"
      : [bare, USUAL_SUBSTITUTES.get(bare), ALLOPHONES.get(bare)].find((each) => each && this.has(each));
    if (phoneme !== undefined) {
      // A syllabic consonant keeps its syllable by a schwa.
      const needsVowel = features.syllabic && !featuresOf(phoneme)?.syllabic;
      return {
        symbols: [...(needsVowel ? ["ə"] : []), phoneme].flatMap((each) => this.spell(each).symbols),
        exact: false,
      };
    }
    // `ts` may be two phones here, but a diphthong in two would add a syllable.
    const parts = ipaKey(ipa).match(/[^\p{M}\p{Lm}][\p{M}\p{Lm}]*/gu) ?? [];
    const divides = parts.length > 1 && features.parts.filter(({ vowel }) => vowel).length <= 1;
    if (divides && parts.every((part) => this.has(part))) {
      return { symbols: parts.flatMap((part) => this.spell(part).symbols), exact: true };
    }
    const distance = (other: string): number =>
      phoneticDistance(ipa, other) + +(featuresOf(other)?.syllabic !== features.syllabic);
    const [nearestIpa, nearest] = [...this.byIpa].reduce((best, next) =>
      distance(next[0]) < distance(best[0]) ? next : best,
    );
    return { symbols: [nearest], exact: false, isFar: distance(nearestIpa) > FURTHEST };
  }
}

/** The same for all ways to type one phone. */
export function ipaKey(ipa: string): string {
  return ipa
    .normalize("NFD")
    .replace(/\u0361|\u035C|\u032F/g, "")
    .replaceAll("g", "ɡ")
    .replaceAll(":", "ː");
}

function inXSampa(ipa: string): Spelling {
  const whole = xSampaOf(ipa);
  if (whole !== undefined) return { symbols: [whole], exact: true };
  const rest = Array.from(ipa.normalize("NFD"), (character) => xSampaOf(character) ?? "").join("");
  return { symbols: rest === "" ? [] : [rest], exact: false };
}
