import { featuresOf, type Consonant } from "./features";
import type { Sound } from "./phone-set";
import { SPACE } from "./segment";

const STRESS_MARKS = ["", "ˈ", "ˌ"];

/** Sounds as one IPA string, each stress mark at the start of its syllable. */
export function transcribe(sounds: readonly Sound[]): string {
  const parts = sounds.map(({ kind, base, ipa }) => {
    if (kind === "boundary") return base === SPACE ? " " : (ipa ?? ".");
    return kind === "stress" ? "" : (ipa ?? base);
  });
  sounds.forEach(({ stress }, i) => {
    if (!stress) return;
    const start = syllableStart(sounds, i);
    parts[start] = STRESS_MARKS[stress] + parts[start];
    if (parts[start - 1] === ".") parts[start - 1] = "";
  });
  return parts.join("");
}

/** Where the syllable begins whose vowel or stress mark stands at `at`: as marked, or else with the longest onset. */
export function syllableStart(sounds: readonly Sound[], at: number): number {
  // A mark before a consonant is at the start already.
  if (sounds[at].kind === "stress" && !sounds[at + 1]?.vowel) return at;
  let first = at;
  while (first > 0 && sounds[first - 1].kind === "phone" && !sounds[first - 1].vowel) first--;
  if (first === 0 || sounds[first - 1].kind === "boundary") return first;
  let start = at;
  while (start > first && mayOpen(sounds[start - 1], start < at ? sounds[start] : undefined)) start--;
  return start;
}

/** A guess by sonority, for display only: languages differ in the onsets that they allow. */
function mayOpen(sound: Sound, next: Sound | undefined): boolean {
  if (!next) return sound.ipa !== "ŋ";
  const [a, b] = [consonantOf(sound), consonantOf(next)];
  if (!a || !b) return false;
  if (sound.ipa === "s") return b.manner === "stop" && !b.voiced;
  const obstruent = a.manner === "stop" || (a.manner === "fricative" && !a.voiced);
  if (b.manner === "lateral") return obstruent && a.place !== b.place;
  return obstruent && (b.manner === "approximant" || b.manner === "trill" || b.manner === "tap");
}

function consonantOf({ ipa = "" }: Sound): Consonant | undefined {
  const parts = featuresOf(ipa)?.parts;
  return parts?.length === 1 && !parts[0].vowel ? parts[0] : undefined;
}
