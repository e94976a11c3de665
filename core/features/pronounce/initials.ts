import type { Entry } from "../../formats/block";
import type { Prediction } from "../../learners/predict";
import { wordKey } from "../../support/text";
import { Joiner } from "./joiner";
import { pooled, weighted, withoutStress } from "./mixture";
import { Vocabulary } from "./vocabulary";
import { headwordCaseOf } from "../../lexicon/headword-form";
import { sameSequence } from "../../support/packed";

const LONGEST = 8;
/** Longer words are seldom initials, and show which runs of letters can be said. */
const PLAIN_WORD = 5;
/** The chance that capitals which could be said as a word are spelled out, by their number. */
const SPELLED = [1, 1, 0.85, 0.55, 0.15];

/** The same in a lexicon of capitals, for three letters of which no run, one or more are unknown to plain words. */
const SPELLED_IN_CAPITALS = [0.05, 0.55, 0.9];

/** A letter that is not listed takes the name that so many listed initials give it. */
const LEAST_INITIALS = 2;

/** Says initials by the names that the lexicon gives its letters. */
export class Initials {
  private joiner?: Joiner;
  private shortWords?: readonly Entry[];
  private runs?: Set<string>;
  private readonly names = new Map<string, readonly string[] | undefined>();

  constructor(private readonly vocabulary: Vocabulary) {}

  nameOf(letter: string): readonly string[] | undefined {
    if (!this.names.has(letter)) this.names.set(letter, this.listedName(letter) ?? this.nameInInitials(letter));
    return this.names.get(letter);
  }

  /** `A.` is the letter, where `A` may be the article. A letter's name is longer than a word of one letter. */
  private listedName(letter: string): readonly string[] | undefined {
    const { notation } = this.vocabulary.lexicon;
    const weight = (symbols: readonly string[]): number =>
      symbols.length +
      Number(symbols.some((symbol) => notation.sound(symbol).stress === 1)) +
      (notation.ipa(symbols) ?? symbols.join("")).length / 100;
    return (
      this.vocabulary.pronunciations(`${letter}.`).at(0) ??
      this.vocabulary
        .pronunciations(letter)
        // One that only goes on from another names more than the letter.
        .filter(
          (symbols, _, all) =>
            !all.some(
              (other) =>
                other.length > 1 &&
                other.length < symbols.length &&
                sameSequence(other, symbols.slice(0, other.length)),
            ),
        )
        .sort((a, b) => weight(b) - weight(a))
        .at(0)
    );
  }

  /** What is left of short words that have the letter, without the names of their other letters. */
  private nameInInitials(letter: string): readonly string[] | undefined {
    const { notation } = this.vocabulary.lexicon;
    const alike = (a: readonly string[], b: readonly string[]): boolean =>
      sameSequence(withoutStress(a, notation), withoutStress(b, notation));
    this.shortWords ??= this.vocabulary.entries.filter(({ headword }) => headword.length < PLAIN_WORD);
    const rests = this.shortWords.flatMap(({ headword, symbols }) => {
      const letters = Array.from(wordKey(headword));
      const at = letters.indexOf(wordKey(letter));
      if (at < 0) return [];
      const names = letters.toSpliced(at, 1).map((other) => this.listedName(other));
      if (!names.every((name) => name !== undefined)) return [];
      const [before, after] = [names.slice(0, at).flat(), names.slice(at).flat()];
      const end = symbols.length - after.length;
      const rest = symbols.slice(before.length, Math.max(0, end));
      // Names of one phone each are also how plain words sound.
      const isSpelled =
        before.length + after.length > names.length &&
        alike(symbols.slice(0, before.length), before) &&
        alike(symbols.slice(end), after);
      return isSpelled && rest.some((symbol) => notation.sound(symbol).vowel) ? { symbols: rest, probability: 1 } : [];
    });
    const usual = pooled(rests).at(0);
    return usual && usual.probability >= Math.max(LEAST_INITIALS, rests.length / 2) ? usual.symbols : undefined;
  }

  /** The probability that is left over is that it is said as a word, for which `asWord` is the best guess. */
  predict(word: string, asWord: readonly string[] | undefined): Prediction[] {
    const letters = Array.from(word.replaceAll(".", ""));
    const names = this.namesOf(letters);
    const chance = names ? this.chanceOf(word, letters, asWord) : 0;
    if (!names || chance === 0) return [];
    this.joiner ??= new Joiner(
      this.vocabulary,
      this.vocabulary.entries.flatMap(({ headword, symbols }) => {
        const own =
          headword.length > 1 && headword.length < PLAIN_WORD ? this.namesOf(Array.from(headword)) : undefined;
        return own ? [[symbols, own] as const] : [];
      }),
    );
    return weighted(this.joiner.joined(names), chance);
  }

  private namesOf(letters: readonly string[]): (readonly string[])[] | undefined {
    if (letters.length > LONGEST || letters.some((letter) => letter.toLowerCase() === letter.toUpperCase()))
      return undefined;
    const names = letters.map((letter) => this.nameOf(letter));
    return names.every((name) => name !== undefined) ? names : undefined;
  }

  private chanceOf(word: string, letters: readonly string[], asWord: readonly string[] = []): number {
    const { notation } = this.vocabulary.lexicon;
    const lacksVowel = notation.phoneSet !== undefined && !asWord.some((symbol) => notation.sound(symbol).vowel);
    if (word.includes(".") || lacksVowel) return 0.98;
    const isCapitals = word === word.toUpperCase();
    if (letters.length > PLAIN_WORD || (!isCapitals && letters.length > 3)) return 0;
    // Where every word is in capitals, they say nothing.
    if (isCapitals && headwordCaseOf(this.vocabulary.lexicon)("a") === "A")
      return letters.length > 4
        ? 0
        : SPELLED_IN_CAPITALS[Math.min(2, Math.max(0, this.oddRuns(word) + 3 - letters.length))];
    // The model has then spelled some of it out itself.
    const isStretched =
      asWord.filter((symbol) => notation.sound(symbol).kind === "phone").length > letters.length + Number(!isCapitals);
    if (this.oddRuns(word) === 0 && !isStretched) return isCapitals ? (SPELLED.at(letters.length) ?? 0) : 0;
    return isCapitals ? (letters.length < PLAIN_WORD ? 0.95 : 0.2) : isStretched ? 0.8 : 0.3;
  }

  /** How many of its runs of letters no plain word has. */
  private oddRuns(word: string): number {
    this.runs ??= new Set(
      this.vocabulary
        .sample(40_000)
        .flatMap(({ headword }) => (headword.length >= PLAIN_WORD ? runsOf(wordKey(headword)) : [])),
    );
    return runsOf(wordKey(word)).filter((run) => !this.runs?.has(run)).length;
  }
}

/** Of three letters, with the word's edges. */
function runsOf(word: string): string[] {
  return Array.from({ length: word.length }, (_, i) => ` ${word} `.slice(i, i + 3));
}
