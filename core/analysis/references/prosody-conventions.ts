import type { Notation } from "../../phones/notation";
import type { PhoneSet, Sound } from "../../phones/phone-set";
import { SPACE } from "../../phones/segment";
import { usualProsodyOf } from "../../phones/translate/translator";
import { Tally } from "../../support/tally";

/** A lexicon has a habit if this share of the entries that could show it do. */
const MOST = 0.8;
/** So many stressed entries without a secondary stress show that none is written. */
const LEAST_WITHOUT_SECONDARY = 200;

/** How a lexicon writes what is not a phone. Each is absent where its entries do not tell. */
export interface Conventions {
  readonly stressed?: boolean;
  readonly stressesMonosyllables?: boolean;
  /** The marks of each stress. An empty one is not written. */
  readonly unstressedMark?: string;
  readonly primaryMark?: string;
  readonly secondaryMark?: string;
  /** Whether a mark is part of a phone's symbol. */
  readonly joined?: boolean;
  /** Whether a mark stands at the vowel, and not at the start of its syllable. */
  readonly onVowel?: boolean;
  /** Whether syllables are marked off. */
  readonly divided?: boolean;
  readonly boundary?: string;
  readonly boundaryBeforeMark?: boolean;
  readonly tonal?: boolean;
}

/** Those of a lexicon that has no entries yet. */
export function usualConventionsOf(phoneSet: PhoneSet): Conventions {
  const prosody = usualProsodyOf(phoneSet);
  const onVowel = prosody.kind === "vowel";
  const [unstressedMark, primaryMark, secondaryMark] = onVowel
    ? ([0, 1, 2] as const).map((stress) => prosody.stressed("", stress))
    : prosody.marks;
  const marks = { unstressedMark, primaryMark, secondaryMark, onVowel, joined: onVowel, stressesMonosyllables: true };
  if (onVowel) return { ...marks, divided: false, tonal: false };
  const { boundary, divided } = prosody;
  return { ...marks, boundary, divided, boundaryBeforeMark: divided, ...(divided && { tonal: false }) };
}

export function conventionsOf(pronunciations: readonly (readonly string[])[], notation: Notation): Conventions {
  const votes = new Tally<string>();
  const vote = (convention: keyof Conventions, isShown: boolean): void => votes.add(`${convention} ${isShown}`);
  const marks = [new Tally<string>(), new Tally<string>(), new Tally<string>()];
  const boundaries = new Tally<string>();
  for (const symbols of pronunciations) {
    const sounds = symbols.map((symbol) => notation.sound(symbol));
    const isStressed = sounds.some(({ stress }) => stress !== undefined);
    const nucleusCount = sounds.filter((_, i) => isNucleus(sounds, i, notation)).length;
    if (nucleusCount > 0) vote(nucleusCount > 1 ? "stressed" : "stressesMonosyllables", isStressed);
    if (nucleusCount > 1) vote("divided", sounds.some(isSyllableBoundary));
    const isTonal = sounds.some(({ tone }) => tone !== undefined);
    vote("tonal", isTonal);
    sounds.forEach((sound, i) => {
      const { kind, base, stress, vowel } = sound;
      const before = i > 0 ? sounds[i - 1] : undefined;
      if (isSyllableBoundary(sound)) boundaries.add(base);
      if (stress === undefined) {
        if (isStressed && vowel && before?.kind !== "stress") marks[0].add("");
        return;
      }
      const isFree = kind === "stress";
      marks[stress].add(isFree ? base : (/^[^\p{L}\d]|^\p{Lm}|\d$/u.exec(symbols[i])?.[0] ?? ""));
      vote("joined", !isFree);
      const isAtVowel = (isFree ? sounds.at(i + 1)?.vowel : vowel) ?? false;
      if (!isAtVowel || (before?.kind === "phone" && !before.vowel)) vote("onVowel", isAtVowel);
      if (before && boundaries.size > 0) vote("boundaryBeforeMark", before.kind === "boundary");
    });
  }
  const outcome = (convention: keyof Conventions): boolean | undefined => {
    const [yes, no] = [true, false].map((isShown) => votes.count(`${convention} ${isShown}`));
    return yes + no === 0 || Math.max(yes, no) < MOST * (yes + no) ? undefined : yes > no;
  };
  const conventions: Conventions = {
    stressed: outcome("stressed") ?? (outcome("stressesMonosyllables") ? true : undefined),
    stressesMonosyllables: outcome("stressesMonosyllables"),
    unstressedMark: marks[0].commonest(),
    primaryMark: marks[1].commonest(),
    secondaryMark: marks[2].commonest() ?? (marks[1].total() >= LEAST_WITHOUT_SECONDARY ? "" : undefined),
    joined: outcome("joined"),
    onVowel: outcome("onVowel"),
    divided: outcome("divided"),
    boundary: boundaries.commonest(),
    boundaryBeforeMark: outcome("boundaryBeforeMark"),
    tonal: outcome("tonal"),
  };
  return Object.fromEntries(Object.entries(conventions).filter(([, value]) => value !== undefined));
}

export function isSyllableBoundary({ kind, base }: Sound): boolean {
  return kind === "boundary" && base !== SPACE && /^[.$-]$/.test(base);
}

/** Where letters combine freely, the second of two vowels may only end a diphthong. */
export function isNucleus(sounds: readonly Sound[], at: number, { phoneSet }: Notation): boolean {
  const { vowel = false, stress, ipa = "" } = sounds[at];
  if (!vowel || stress || at === 0 || phoneSet?.inventory) return vowel;
  return !(sounds[at - 1].vowel && /^[ɪʊʏ]$/.test(ipa));
}
