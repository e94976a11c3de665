import { InputError } from "../support/input-error";
import { segmentDifference, segmentOf, type Segment } from "./aline-features";
import { chunkingOf, type Chunking } from "./chunks";
import type { Corpus } from "./corpus";
import { Lattices } from "./lattices";
import { usualWidthOf } from "./limits";
import { bestChunks } from "./paths";

/** ALINE's scores. Vowels count for less, since they vary more. */
const SKIP = -10;
const SUBSTITUTION = 35;
const EXPANSION = 45;
const VOWEL = 10;
/** An accent or a stray symbol is so far from every sound that it takes a phone only when no letter will. */
const UNKNOWN_DIFFERENCE = 70;
/** Small enough only to break ties: a phone with no letter of its own joins the neighbour that is more like it. */
const NEARNESS = 0.01;
const LEAST_KNOWN_SHARE = 0.8;

/**
 * Phonetic alignment (Jiampojamarn 2011, 3.2, after Kondrak 2000): each letter is read as the IPA symbol that it looks
 * like, and matched with the phones that sound most like it. Nothing is learned.
 */
export function alignPhonetically(corpus: Corpus): Chunking {
  const letters = corpus.graphemes.map(segmentOf);
  const phones = corpus.sounds.map(({ ipa }) => (ipa === undefined ? undefined : segmentOf(ipa)));
  const isStrange = corpus.graphemes.map((grapheme, letter) => !letters[letter] && /\p{L}/u.test(grapheme));
  const strangeLetter = commonestIfMany(corpus.spellings.ids, (letter) => isStrange[letter]);
  if (strangeLetter !== undefined) {
    throw new InputError(
      `The aline aligner does not know how letters such as ‘${corpus.graphemes[strangeLetter]}’ sound: it reads only the Latin alphabet. Choose another aligner.`,
    );
  }
  const strangePhone = commonestIfMany(corpus.pronunciations.ids, (phone) => !phones[phone]);
  if (strangePhone !== undefined) {
    throw new InputError(
      `The aline aligner does not know how phones such as ${corpus.phones[strangePhone]} sound. Name the phone set with --phone-set, or choose another aligner.`,
    );
  }

  const lattices = new Lattices(corpus, usualWidthOf(corpus));
  const scores = new Map<number, number>();
  const scoreOf = (pair: number): number => {
    let score = scores.get(pair);
    if (score === undefined) {
      const taken = lattices.phonesOf(pair).map((phone) => phones[phone]);
      scores.set(pair, (score = similarity(letters[lattices.firstLetters.items[pair]], taken)));
    }
    return score;
  };
  return chunkingOf(corpus, (example) => bestChunks(lattices, example, scoreOf));
}

/** The commonest of the unknown symbols, if there are too many to pass over. */
function commonestIfMany(symbols: Int32Array, isUnknown: (symbol: number) => boolean): number | undefined {
  const unknown = symbols.filter(isUnknown);
  if (symbols.length - unknown.length >= LEAST_KNOWN_SHARE * symbols.length) return undefined;
  const counts = new Map<number, number>();
  for (const symbol of unknown) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** The letter stands for one of the phones, and the others are skipped; or it expands into two. */
function similarity(letter: Segment | undefined, phones: readonly (Segment | undefined)[]): number {
  if (phones.length === 0) return SKIP;
  const discount = (segment: Segment | undefined): number => (segment?.vowel ? VOWEL : 0);
  const differences = phones.map((phone) => (letter && phone ? segmentDifference(letter, phone) : UNKNOWN_DIFFERENCE));
  const total = differences.reduce((sum, each) => sum + each);
  const substitution = Math.max(...phones.map((phone, i) => SUBSTITUTION - differences[i] - discount(phone)));
  const expansion = phones.length === 2 ? EXPANSION - total - Math.max(...phones.map(discount)) : -Infinity;
  return Math.max(substitution + SKIP * (phones.length - 1), expansion) - discount(letter) - NEARNESS * total;
}
