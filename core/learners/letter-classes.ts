import type { AlignedCorpus } from "../align/aligned-corpus";
import type { Alphabet } from "../align/alphabet";
import { Tally } from "../support/tally";

const [SILENT, CONSONANT] = [0, 2];
export const VOWEL = 1;

/** For each letter, whether it is mostly silent, a vowel or a consonant. Sounding counts for more than silence. */
export function letterClassesOf(
  { links, spellings, sounds, graphemes }: AlignedCorpus,
  { chunks }: Alphabet,
): Int32Array {
  const kinds = chunks.map((chunk) =>
    chunk.length === 0 ? SILENT : chunk.some((phone) => sounds[phone].vowel) ? VOWEL : CONSONANT,
  );
  const tallies = graphemes.map(() => new Tally<number>());
  links.ids.forEach((link, i) => {
    if (link >= 0) tallies[spellings.ids[i]].add(kinds[link], kinds[link] === SILENT ? 1 : 4);
  });
  return Int32Array.from(tallies, (tally) => tally.commonest() ?? SILENT);
}
