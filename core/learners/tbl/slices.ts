import { appendTo, Tally } from "../../support/tally";

/** A word with its pronunciation, or a piece of one. Letters and phones are strings of ids, to serve as keys. */
export interface Piece {
  readonly letters: string;
  readonly phones: string;
}

export const asKey = (ids: readonly number[]): string => String.fromCharCode(...ids);

/** The sizes of a slice, in letters and phones, in the order in which they are tried. */
const SHAPES = [
  [1, 1],
  [2, 1],
  [1, 2],
] as const;
const LEAST_CONTRASTS = 2;
/** Of all the pairs of words that start with the slice. */
const LEAST_CONTRASTING_SHARE = 0.25;
const WIDEST_SHRED = 2;

/**
 * The slice algorithm (section 3.1.1): a rough list of which letters go with which phones, one piece for each time
 * that it was cut off a word. `school` and `soon` start alike and then differ on both sides, so `s` is /s/.
 */
export function slice(words: readonly Piece[]): Piece[] {
  const found: Piece[] = [];
  const known = new Set<string>();
  let pool = words;
  /** Cuts the front off each word for which `sizeOf` has one. Returns whether any did. */
  const cut = (sizeOf: (word: Piece) => readonly [number, number] | undefined): boolean => {
    const before = found.length;
    pool = pool.flatMap((word) => {
      const size = word.letters.length === 1 ? [1, word.phones.length] : sizeOf(word);
      if (!size) return word;
      found.push({ letters: word.letters.slice(0, size[0]), phones: word.phones.slice(0, size[1]) });
      return size[0] < word.letters.length ? rest(word, size[0], size[1]) : [];
    });
    return found.length > before;
  };
  const knownStart = (word: Piece): readonly [number, number] | undefined =>
    SHAPES.find(([letters, phones]) => known.has(startOf(word, letters, phones)));
  // Shredding: what lies before the nearest known slice must belong together.
  const gapBeforeKnown = (word: Piece): [number, number] | undefined => {
    for (let letters = 1; letters <= WIDEST_SHRED; letters++) {
      for (let phones = 0; phones <= WIDEST_SHRED; phones++) {
        if (knownStart(rest(word, letters, phones))) return [letters, phones];
      }
    }
    return undefined;
  };
  do for (const start of contrastingStarts(pool)) known.add(start);
  while (cut(knownStart) || cut(gapBeforeKnown));
  return found;
}

function rest({ letters, phones }: Piece, letterCount: number, phoneCount: number): Piece {
  return { letters: letters.slice(letterCount), phones: phones.slice(phoneCount) };
}

/** Empty if the word is too short. */
function startOf({ letters, phones }: Piece, letterCount: number, phoneCount: number): string {
  if (letters.length < letterCount || phones.length < phoneCount) return "";
  return `${letterCount}${letters.slice(0, letterCount)}${phones.slice(0, phoneCount)}`;
}

function* contrastingStarts(pool: readonly Piece[]): Generator<string> {
  for (const [letterCount, phoneCount] of SHAPES) {
    const groups = new Map<string, Piece[]>();
    for (const word of pool) appendTo(groups, startOf(word, letterCount, phoneCount), word);
    groups.delete("");
    for (const [start, group] of groups) {
      const pairsAlikeIn = (keyOf: (word: Piece) => string): number =>
        [...Tally.of(group.map(keyOf)).values()].reduce((sum, count) => sum + (count * (count - 1)) / 2, 0);
      const nextLetter = ({ letters }: Piece): string => letters.charAt(letterCount);
      const nextPhone = ({ phones }: Piece): string => phones.charAt(phoneCount);
      const pairs = pairsAlikeIn(() => "");
      const alikeInBoth = pairsAlikeIn((word) => `${nextLetter(word)} ${nextPhone(word)}`);
      const contrasts = pairs - pairsAlikeIn(nextLetter) - pairsAlikeIn(nextPhone) + alikeInBoth;
      if (contrasts >= Math.max(LEAST_CONTRASTS, LEAST_CONTRASTING_SHARE * pairs)) yield start;
    }
  }
}
