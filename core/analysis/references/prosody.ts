import type { Notation } from "../../phones/notation";
import type { Sound } from "../../phones/phone-set";
import { SPACE } from "../../phones/segment";
import { syllableStart } from "../../phones/transcribe";
import { isNucleus, isSyllableBoundary, type Conventions } from "./prosody-conventions";

/** The symbols of phones without their stress, with the marks that the habits call for; or else why they cannot be. */
export function withProsody(
  sounds: readonly Sound[],
  notation: Notation,
  conventions: Conventions,
  isSpaced: boolean,
): string[] | string {
  const { stressed, joined, onVowel, divided, boundary = "." } = conventions;
  const syllables = syllablesOf(sounds, notation);
  if (conventions.tonal && sounds.every(({ tone }) => tone === undefined)) return "mark no tone";
  const isUnmarked = syllables.every(({ stress }) => stress === undefined);
  if (stressed && isUnmarked && syllables.length > 1) return "mark no stress";
  let writesStress = stressed ?? !isUnmarked;
  if (syllables.length === 1) {
    writesStress &&= conventions.stressesMonosyllables ?? !isUnmarked;
    if (isUnmarked) syllables[0].stress = sounds[syllables[0].nucleus].ipa === "ə" ? 0 : 1;
  }

  const marks = new Map<number, string>();
  const starts: number[] = [];
  const guesses = divided === true && !sounds.some(isSyllableBoundary);
  syllables.forEach(({ nucleus, markAt, stress }, nth) => {
    const own = stress === 1 ? conventions.primaryMark : stress === 2 ? conventions.secondaryMark : undefined;
    const mark = own === undefined || own === "" ? conventions.unstressedMark : own;
    if (writesStress && mark) marks.set(onVowel ? nucleus : startOf(sounds, markAt ?? nucleus), mark);
    // Where syllables are marked off, a stress mark may stand for the boundary before it.
    const opens = guesses || (divided && markAt !== undefined && markAt < nucleus - 1);
    if (opens && nth > 0) starts.push(startOf(sounds, markAt ?? nucleus));
  });

  const symbols: string[] = [];
  let isAtBoundary = false;
  sounds.forEach((sound, i) => {
    const { kind, base } = sound;
    if (base === SPACE && !isSpaced && !divided) symbols.push(SPACE);
    else if (kind === "boundary") isAtBoundary ||= divided ?? isSyllableBoundary(sound);
    else if (kind !== "stress") {
      const mark = marks.get(i);
      const isImplied = mark !== undefined && !onVowel && !conventions.boundaryBeforeMark;
      if ((isAtBoundary || starts.includes(i)) && symbols.length > 0 && !isImplied) symbols.push(boundary);
      isAtBoundary = false;
      if (mark === undefined) symbols.push(base);
      else if (joined) symbols.push(/\d/.test(mark) ? base + mark : mark + base);
      else symbols.push(mark, base);
    }
  });
  return symbols;
}

/** The place of the syllable's first phone. */
function startOf(sounds: readonly Sound[], at: number): number {
  let start = sounds[at].kind === "phone" && !sounds[at].vowel ? at : syllableStart(sounds, at);
  while (sounds[start].kind !== "phone") start++;
  return start;
}

interface Syllable {
  /** The places of its vowel, and of the symbol that gives its stress. */
  readonly nucleus: number;
  readonly markAt?: number;
  stress: Sound["stress"];
}

function syllablesOf(sounds: readonly Sound[], notation: Notation): Syllable[] {
  const syllables: Syllable[] = [];
  let markAt: number | undefined;
  sounds.forEach(({ stress }, nucleus) => {
    if (stress !== undefined) markAt = nucleus;
    if (!isNucleus(sounds, nucleus, notation)) return;
    syllables.push({ nucleus, markAt, stress: markAt === undefined ? undefined : sounds[markAt].stress });
    markAt = undefined;
  });
  return syllables;
}
