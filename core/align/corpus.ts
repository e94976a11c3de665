import { unmarked, type Notation } from "../phones/notation";
import type { Sound } from "../phones/phone-set";
import { isPart } from "../phones/scripts/intermediate";
import { learnSyllables } from "../phones/syllables/learn";
import { Syllabifier, type Syllables } from "../phones/syllables/syllabifier";
import { IntList } from "../support/int-list";
import { sequenceAt, sequenceCount, sharedInts, type Packed } from "../support/packed";
import { composed } from "../support/text";
import { foldOf } from "./folds";

/** A word with one pronunciation, to learn from or to judge. */
export interface Example {
  readonly headword: string;
  readonly symbols: readonly string[];
}

/** Examples as integers. Plain data, like every model: it passes between threads and to disk as it is. */
export interface Corpus {
  readonly graphemes: readonly string[];
  /** Each with its marks, as `Notation.phones` gives it, in the Unicode form in which it was first seen. */
  readonly phones: readonly string[];
  /** Phones that differ only in stress, tone or other marks share a base. */
  readonly bases: readonly number[];
  readonly sounds: readonly Sound[];
  readonly spellings: Packed;
  readonly pronunciations: Packed;
  readonly folds: Int32Array;
  /** For each example, as `letterCaseOf` gives it. */
  readonly letterCases?: Int32Array;
  /** Where this is given, the phones are undivided: see `Syllabifier`. */
  readonly syllables?: Syllables;
  /** A word's variants may be written as one, with choices. */
  readonly hasChoices?: boolean;
}

/** So many pronunciations, evenly spread, show how a lexicon divides its syllables. */
const SYLLABLE_SAMPLE = 30_000;

/** Case is folded, and accents and Hangul syllables are taken apart, so that rare letters share what is learned. */
export function graphemesOf(headword: string): string[] {
  return Array.from(headword.toLowerCase().normalize("NFD"));
}

/** 0 without capitals, 1 with one, as names have, and 2 with more, as initials have. */
export function letterCaseOf(headword: string): number {
  return /\p{Lu}/u.test(headword) ? 1 + +/\p{Lu}\P{Lu}*\p{Lu}/u.test(headword) : 0;
}

export function buildCorpus(examples: Iterable<Example>, notation: Notation): Corpus {
  const graphemes = new Interner();
  const marked = new Interner();
  const [folds, letterCases] = [new IntList(), new IntList()];
  for (const { headword, symbols } of examples) {
    graphemes.addSequence(graphemesOf(headword));
    marked.addSequence(notation.phones(symbols));
    folds.push(foldOf(headword));
    letterCases.push(letterCaseOf(headword));
  }
  const { phones, syllables } = undivided(marked, notation);
  const bases = new Interner();
  const sounds = phones.names.map((phone) => notation.soundOfPhone(phone));
  return {
    graphemes: graphemes.names,
    phones: phones.names,
    bases: sounds.map(({ base }) => bases.idOf(base)),
    sounds,
    spellings: graphemes.packed(),
    pronunciations: phones.packed(),
    folds: sharedInts(folds.view()),
    letterCases: sharedInts(letterCases.view()),
    ...(syllables && { syllables }),
    ...(notation.phoneSet?.hasChoices && { hasChoices: true }),
  };
}

function undivided(marked: Interner, notation: Notation): { phones: Interner; syllables?: Syllables } {
  const { names } = marked;
  if (!names.some((phone) => phone.includes(" ")) || names.some(isPart)) return { phones: marked };
  const pronunciations = marked.packed();
  const count = sequenceCount(pronunciations);
  const symbolsAt = (example: number): string[] => unmarked(sequenceAt(pronunciations, example).map((id) => names[id]));
  const size = Math.min(count, SYLLABLE_SAMPLE);
  const sample = Array.from({ length: size }, (_, i) => symbolsAt(Math.floor((i * count) / size)));
  const syllables = learnSyllables(sample, unmarked(names), notation);
  if (!syllables) return { phones: marked };
  const syllabifier = new Syllabifier(syllables);
  const phones = new Interner();
  for (let example = 0; example < count; example++)
    phones.addSequence(notation.marked(syllabifier.undivided(symbolsAt(example))));
  return { phones, syllables };
}

class Interner {
  readonly names: string[] = [];
  private readonly known = new Map<string, number>();
  private readonly ids = new IntList();
  private readonly ends: number[] = [0];

  idOf(name: string): number {
    let id = this.known.get(name);
    if (id === undefined) {
      id = this.known.get(composed(name)) ?? this.names.push(name) - 1;
      this.known.set(name, id).set(composed(name), id);
    }
    return id;
  }

  addSequence(names: readonly string[]): void {
    for (const name of names) this.ids.push(this.idOf(name));
    this.ends.push(this.ids.length);
  }

  packed(): Packed {
    return { starts: sharedInts(this.ends), ids: sharedInts(this.ids.view()) };
  }
}
