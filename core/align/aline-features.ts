import { featuresOf, type Articulation, type Manner } from "../phones/features";

/** How much each feature counts (Kondrak 2000): between two vowels, and where either sound is a consonant. */
const SHARED = { syllabic: 5, nasal: 10, retroflex: 10 };
const VOWEL_SALIENCES = { ...SHARED, high: 5, back: 5, round: 5, long: 1 };
const CONSONANT_SALIENCES = { ...SHARED, manner: 50, place: 40, voice: 10, lateral: 10, aspirated: 5 };

type Feature = keyof typeof VOWEL_SALIENCES | keyof typeof CONSONANT_SALIENCES;

/** A sound as ALINE sees it. Each feature runs from 0 to 1, and one that is absent is 0. */
export type Segment = { readonly vowel: boolean } & Readonly<Partial<Record<Feature, number>>>;

/** How closed the mouth is. Vowels go on from 0.4 down to 0. */
const CLOSURES: Readonly<Record<Manner, number>> = {
  stop: 1,
  implosive: 1,
  nasal: 1,
  fricative: 0.8,
  lateralFricative: 0.8,
  trill: 0.6,
  tap: 0.6,
  lateral: 0.6,
  approximant: 0.6,
};
const AFFRICATE = 0.9;

/** `undefined` for what is not IPA. A diphthong counts as its first vowel. */
export function segmentOf(ipa: string): Segment | undefined {
  const features = featuresOf(ipa);
  if (!features) return undefined;
  const { parts, diacritics, syllabic } = features;
  const own = articulated(parts.find(({ vowel }) => vowel) ?? parts[parts.length - 1]);
  return {
    ...own,
    manner: !own.vowel && parts.length > 1 ? AFFRICATE : own.manner,
    syllabic: +syllabic,
    nasal: diacritics.has("\u0303") ? 1 : own.nasal,
    retroflex: diacritics.has("˞") ? 1 : own.retroflex,
    aspirated: +diacritics.has("ʰ"),
    long: +diacritics.has("ː"),
  };
}

function articulated(part: Articulation): Segment {
  if (part.vowel) {
    const high = 1 - part.openness;
    // Front vowels are made at the palate, and back vowels at the velum.
    const place = 0.56 + 0.12 * part.backness;
    return { vowel: true, manner: 0.4 * high, place, voice: 1, high, back: part.backness, round: +part.rounded };
  }
  const { manner, place, voiced } = part;
  return {
    vowel: false,
    manner: CLOSURES[manner],
    place,
    voice: +voiced,
    nasal: +(manner === "nasal"),
    lateral: +manner.startsWith("lateral"),
    retroflex: +(manner === "trill" || manner === "tap"),
  };
}

/** The sum of the features' differences, each by its salience. */
export function segmentDifference(a: Segment, b: Segment): number {
  const saliences = Object.entries(a.vowel && b.vowel ? VOWEL_SALIENCES : CONSONANT_SALIENCES) as [Feature, number][];
  return saliences.reduce(
    (sum, [feature, salience]) => sum + salience * Math.abs((a[feature] ?? 0) - (b[feature] ?? 0)),
    0,
  );
}
