/** One letter of the IPA chart. Scales run from 0 to 1, so that neighbours on the chart are close. */
export type Articulation = Vowel | Consonant;

export interface Vowel {
  readonly vowel: true;
  /** From close to open. */
  readonly openness: number;
  readonly backness: number;
  readonly rounded: boolean;
}

export interface Consonant {
  readonly vowel: false;
  /** From the lips to the glottis. */
  readonly place: number;
  readonly manner: Manner;
  readonly voiced: boolean;
}

export interface Features {
  /** Two or more for a diphthong or an affricate. */
  readonly parts: readonly Articulation[];
  /** Length, aspiration, nasalisation, tone and the like, each as its diacritic. */
  readonly diacritics: ReadonlySet<string>;
  /** Whether the phone is the peak of a syllable: a vowel, or a consonant marked so. */
  readonly syllabic: boolean;
}

/** Letters by place; `·` is a gap in the chart. Voiceless, then voiced. */
const PLACES = [0, 0.08, 0.22, 0.3, 0.4, 0.44, 0.48, 0.56, 0.68, 0.76, 0.88, 1];
const CONSONANTS = {
  stop: "pb ·· ·· td ·· ·· ʈɖ cɟ kɡ qɢ ʡ· ʔ·",
  implosive: "ʘɓ ·· ǀ· ǃɗ ǁ· ·· ·ᶑ ǂʄ ·ɠ ·ʛ ·· ··",
  fricative: "ɸβ fv θð sz ʃʒ ɕʑ ʂʐ çʝ xɣ χʁ ħʕ hɦ",
  lateralFricative: "·· ·· ·· ɬɮ ·· ·· ·· ·· ·· ·· ·· ··",
  nasal: "·m ·ɱ ·· ·n ·· ·ȵ ·ɳ ·ɲ ·ŋ ·ɴ ·· ··",
  trill: "·ʙ ·· ·· ·r ·· ·· ·· ·· ·· ·ʀ ʜʢ ··",
  tap: "·· ·ⱱ ·· ·ɾ ·ɺ ·· ·ɽ ·· ·· ·· ·· ··",
  lateral: "·· ·· ·· ·l ·· ·ȴ ·ɭ ·ʎ ·ʟ ·· ·· ··",
  approximant: "ʍw ·ʋ ·· ·ɹ ·· ·ɥ ·ɻ ·j ·ɰ ·· ·· ··",
};
export type Manner = keyof typeof CONSONANTS;

/** Rows from close to open; in each, front, central and back; unrounded, then rounded. */
const VOWELS = ["iy ɨʉ ɯu", "ɪʏ ᵻᵿ ·ʊ", "eø ɘɵ ɤo", "·· ə· ··", "ɛœ ɜɞ ʌɔ", "æ· ɐ· ··", "aɶ ·· ɑɒ"];

/** Letters that abbreviate others. */
const SPELLED_OUT: Readonly<Record<string, string>> = {
  g: "ɡ",
  ":": "ː",
  ɚ: "ə˞",
  ɝ: "ɜ˞",
  ɫ: "lˠ",
  ɧ: "ʃˠ",
  ʦ: "ts",
  ʣ: "dz",
  ʧ: "tʃ",
  ʤ: "dʒ",
  ʨ: "tɕ",
  ʥ: "dʑ",
};

const NEAR_MANNERS: readonly (readonly Manner[])[] = [
  ["stop", "implosive"],
  ["fricative", "lateralFricative"],
  ["trill", "tap", "approximant", "lateral"],
  ["lateral", "lateralFricative"],
];

/** Each semivowel, and the vowel that it is when syllabic. */
const GLIDES = ["ji", "wu", "ɥy", "ɰɯ"];

const LETTERS = new Map<string, Articulation>();
for (const [manner, row] of Object.entries(CONSONANTS) as [Manner, string][])
  readRow(row, (column, voiced) => ({ vowel: false, place: PLACES[column], manner, voiced }));
VOWELS.forEach((row, i) => {
  readRow(row, (column, rounded) => ({ vowel: true, openness: i / 6, backness: column / 2, rounded }));
});

function readRow(row: string, articulation: (column: number, second: boolean) => Articulation): void {
  row.split(" ").forEach((pair, column) => {
    for (const i of [0, 1]) if (pair[i] !== "·") LETTERS.set(pair[i], articulation(column, i === 1));
  });
}

const DIACRITIC = /[\p{M}\p{Lm}\p{Sk}⁰¹²³⁴-⁹]/u;
const IGNORED = /[ˈˌ‿]|\u0361|\u035C/u;

/** `undefined` for anything but IPA letters with their diacritics. Stress marks and tie bars are passed over. */
export function featuresOf(ipa: string): Features | undefined {
  const parts: Articulation[] = [];
  const diacritics = new Set<string>();
  // NFD splits ç, which is a letter of its own.
  const decomposed = ipa.normalize("NFD").replace(/c(\p{M}*)\u0327/gu, "ç$1");
  for (const character of Array.from(decomposed, (each) => SPELLED_OUT[each] ?? each).join("")) {
    const part = LETTERS.get(character);
    if (part) parts.push(part);
    else if (IGNORED.test(character)) continue;
    else if (DIACRITIC.test(character) && character > "~") diacritics.add(character);
    else return undefined;
  }
  if (parts.length === 0) return undefined;
  const vowels = parts.filter((part) => part.vowel).length;
  const glides = +(diacritics.has("\u032F") || diacritics.has("\u0311"));
  return { parts, diacritics, syllabic: vowels > glides || diacritics.has("\u0329") || diacritics.has("\u030D") };
}

const A_DIACRITIC = 0.1;
const AN_EXTRA_PART = 0.2;

/** From 0 for the same sound to 1 for unrelated ones, or for what is not IPA. Symmetric; callers cache it. */
export function phoneticDistance(ipaA: string, ipaB: string): number {
  if (ipaA === ipaB) return 0;
  const [a, b] = [featuresOf(ipaA), featuresOf(ipaB)];
  if (!a || !b) return 1;
  const unshared = [...a.diacritics, ...b.diacritics].filter((d) => !a.diacritics.has(d) || !b.diacritics.has(d));
  return Math.min(1, partsDistance(a.parts, b.parts) + A_DIACRITIC * unshared.length);
}

/** The shorter is laid along the longer where it fits best: `ʃ` against the end of `tʃ`. */
function partsDistance(a: readonly Articulation[], b: readonly Articulation[]): number {
  if (a.length > b.length) return partsDistance(b, a);
  let least = Infinity;
  for (let shift = 0; shift + a.length <= b.length; shift++) {
    const sum = a.reduce((total, part, i) => total + letterDistance(part, b[shift + i]), 0);
    // Two parts that differ alike, as in tʃ and dʒ, are hardly further apart than one.
    least = Math.min(least, sum / Math.sqrt(a.length));
  }
  return least + AN_EXTRA_PART * (b.length - a.length);
}

function letterDistance(a: Articulation, b: Articulation): number {
  if (a.vowel && b.vowel) {
    const apart = 0.45 * Math.abs(a.openness - b.openness) + 0.25 * Math.abs(a.backness - b.backness);
    return a === b ? 0 : 0.05 + apart + (a.rounded === b.rounded ? 0 : 0.1);
  }
  if (!a.vowel && !b.vowel) {
    const place = a.place === b.place ? 0 : 0.12 + 0.5 * Math.abs(a.place - b.place);
    return place + mannerDistance(a.manner, b.manner) + (a.voiced === b.voiced ? 0 : 0.15);
  }
  const [consonant, vowel] = a.vowel ? [b, a] : [a, b];
  const glide = GLIDES.find((pair) => LETTERS.get(pair[0]) === consonant);
  const syllabic = glide === undefined ? undefined : LETTERS.get(glide[1]);
  return syllabic ? Math.min(1, 0.2 + letterDistance(syllabic, vowel)) : 1;
}

function mannerDistance(a: Manner, b: Manner): number {
  if (a === b) return 0;
  return NEAR_MANNERS.some((near) => near.includes(a) && near.includes(b)) ? 0.2 : 0.4;
}

/** Broad transcriptions choose freely among these letters for a language's one r. */
export function isRhotic(ipa: string): boolean {
  return /^[rɹɻʀʁ]$/.test(ipa);
}
