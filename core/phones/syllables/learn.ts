import { sameSequence } from "../../support/packed";
import { Tally } from "../../support/tally";
import { composed } from "../../support/text";
import type { Notation } from "../notation";
import {
  contextsOf,
  isWellDivided,
  NOWHERE,
  Syllabifier,
  type Interlude,
  type Places,
  type Syllables,
  type SyllableSymbols,
} from "./syllabifier";

type Pronunciations = readonly (readonly string[])[];

/** With this share of its syllables marked off, a lexicon means to mark them all. */
const STRICT = 0.9;
/** In an open alphabet, the few that are not may be diphthongs written as two vowels. */
const STRICT_IF_OPEN = 0.995;
/** Where fewer words than this can be divided as they are written, the marks say more than the phones do. */
const LEAST_RESTORED = 0.85;
/** More consonants than a word begins with, so that a mark this far in stands at the vowel. */
const AT_VOWEL = 99;
const ROUNDS = 30;

/**
 * How a lexicon divides these pronunciations, given all the symbols that it `uses`.
 * `undefined` where its marks are best learned as they stand.
 */
export function learnSyllables(
  pronunciations: Pronunciations,
  uses: readonly string[],
  notation: Notation,
): Syllables | undefined {
  const symbols = syllableSymbolsOf(pronunciations, [...new Set(uses)], notation);
  const reader = new Syllabifier({ ...symbols, places: {} });
  if (pronunciations.every((each) => sameSequence(reader.undivided(each), each))) return undefined;
  const words = pronunciations.map((each) => reader.interludes(each));
  const medial = words.flatMap((interludes) => interludes.slice(1, -1));
  const marked = medial.filter(({ boundaryAt }) => boundaryAt !== NOWHERE).length;
  const isOpen = notation.phoneSet !== undefined && !notation.phoneSet.inventory;
  const strict = symbols.boundary !== undefined && marked >= (isOpen ? STRICT_IF_OPEN : STRICT) * medial.length;
  const syllables = { ...symbols, strict, places: placesIn(words, strict) };
  if (notation.phoneSet?.inventory) return syllables;
  const writer = new Syllabifier(syllables);
  const restored = pronunciations.filter((each) => sameSequence(writer.divided(writer.undivided(each)), each));
  return restored.length >= LEAST_RESTORED * pronunciations.length ? syllables : undefined;
}

function syllableSymbolsOf(
  pronunciations: Pronunciations,
  all: readonly string[],
  notation: Notation,
): SyllableSymbols {
  const boundary = ["-", "."].find((mark) => all.includes(mark) && notation.sound(mark).kind === "boundary");
  const vowels = notation.phoneSet
    ? all.filter((symbol) => notation.sound(symbol).vowel)
    : guessVowels(pronunciations, notation, boundary);
  const stressMarks = all.filter((symbol) => notation.sound(symbol).kind === "stress");
  return { vowels: vowels.map(composed), stressMarks, boundary, strict: false };
}

/** In an unknown phone set, the vowels are the phones of which each syllable has one. Found by expectation-maximization. */
function guessVowels(pronunciations: Pronunciations, notation: Notation, boundary?: string): string[] {
  if (boundary === undefined) return [];
  const distinct = new Set(pronunciations.flatMap((symbols) => symbols.join(" ").split(` ${boundary} `)));
  const syllables = Array.from(distinct, (text) => text.split(" ").filter((s) => notation.sound(s).kind === "phone"));
  const counts = Tally.of(syllables.flat());
  let chance = (_phone: string): number => 1;
  for (let round = 0; round < ROUNDS; round++) {
    const shares = new Tally<string>();
    for (const phones of syllables) {
      const total = phones.reduce((sum, phone) => sum + chance(phone), 0);
      for (const phone of phones) shares.add(phone, chance(phone) / total);
    }
    chance = (phone) => shares.count(phone) / counts.count(phone);
  }
  return [...counts.keys()].filter((phone) => chance(phone) > 0.5);
}

/** The commonest places in each context, where they are not those of the wider one. */
function placesIn(words: readonly (readonly Interlude[])[], strict: boolean): Record<string, Places> {
  const contexts = new Map<string, { wider?: string; least: number; seen: Tally<string> }>();
  for (const interludes of words) {
    interludes.slice(0, -1).forEach((interlude, index) => {
      const { length } = interlude.consonants;
      // A mark before an initial vowel fits any habit.
      if ((index === 0 && length === 0) || (strict && !isWellDivided(interlude, index))) return;
      contextsOf(interludes, index).forEach((key, depth, keys) => {
        // Other words will bring longer clusters, and an onset reaches only as far as it is known to.
        const count = (at: number): number =>
          index > 0 ? Math.min(length - at, Math.max(1, depth)) : at === length ? AT_VOWEL : at;
        const places = [interlude.boundaryAt, interlude.stressAt].map((at) => (at === NOWHERE ? at : count(at)));
        // One word may show how a cluster is divided, but not that its vowels make a difference.
        const least = depth > length + 1 ? 2 : 1;
        const context = contexts.get(key) ?? { wider: keys[depth - 1], least, seen: new Tally<string>() };
        contexts.set(key, context);
        context.seen.add(places.join());
      });
    });
  }
  const chosen = new Map<string | undefined, string>();
  const places: Record<string, Places> = {};
  for (const [key, { wider, least, seen }] of contexts) {
    const [usual, own = ""] = [chosen.get(wider), seen.commonest()];
    const departs = usual === undefined || seen.count(own) - seen.count(usual) >= least;
    chosen.set(key, departs ? own : usual);
    const [boundary, stress] = own.split(",").map(Number);
    if (departs) places[key] = [boundary, stress];
  }
  return places;
}
