import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { pack, sequenceAt } from "../../support/packed";
import { appendTo } from "../../support/tally";
import { Compounds, type Chunks } from "./compounds";
import { firstGuesses } from "./first-guess";
import type { Lesson } from "./learn";
import { unitsOf, type Units } from "./units";

/** One lesson for each word, over links of their own. The first link of each letter is the first guess for it. */
export function lessonsOf(corpus: AlignedCorpus, withCompounds: boolean): { units: Units; lessons: Lesson[] } {
  const examplesOfWord = new Map<string, number[]>();
  for (const example of corpus.folds.keys()) {
    if (isAligned(corpus, example)) appendTo(examplesOfWord, sequenceAt(corpus.spellings, example).join(), example);
  }
  const chunksOf = (example: number): Chunks =>
    sequenceAt(corpus.links, example).map((link) => sequenceAt(corpus.linkPhones, link));

  const chunksOfLetter = corpus.graphemes.map((): (readonly number[])[] => []);
  const ranks = new Map<string, number>();
  const rankOf = (letter: number, chunk: readonly number[]): number => {
    const key = `${letter} ${chunk.join()}`;
    const rank = ranks.get(key) ?? chunksOfLetter[letter].push(chunk) - 1;
    ranks.set(key, rank);
    return rank;
  };
  firstGuesses(corpus).forEach((guess, letter) => {
    if (guess) rankOf(letter, guess);
  });
  const compounds = new Compounds(corpus.phones.length);
  const words = Array.from(examplesOfWord.values(), (examples) => {
    const letters = sequenceAt(corpus.spellings, examples[0]);
    const chunks = compounds.merge((withCompounds ? examples : [examples[0]]).map(chunksOf));
    return { example: examples[0], letters, ranks: chunks.map((chunk, i) => rankOf(letters[i], chunk)) };
  });

  const firstLinks = new Int32Array(chunksOfLetter.length + 1);
  chunksOfLetter.forEach(({ length }, letter) => (firstLinks[letter + 1] = firstLinks[letter] + length));
  return {
    units: unitsOf({ sounds: corpus.sounds, linkPhones: pack(chunksOfLetter.flat()), firstLinks }, compounds.members),
    lessons: words.map(({ example, letters, ranks }) => {
      const guess = letters.map((letter) => firstLinks[letter]);
      return { example, letters, guess, truth: guess.map((first, i) => first + ranks[i]) };
    }),
  };
}
