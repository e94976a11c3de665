import type { Corpus } from "../../align/corpus";
import { sequenceAt, sequenceCount } from "../../support/packed";
import { Tally } from "../../support/tally";
import { asKey, slice, type Piece } from "./slices";

/** A letter's commonest sound shows in far fewer words than a large lexicon has. */
const MOST_WORDS = 10_000;
const ROUNDS = 4;
/** The paper's p_min: the floor under every probability, so that a pairing that slicing missed can still be found. */
const FLOOR = 0.001;

/**
 * Section 4.1.3: each letter's commonest phones, by the slice algorithm and then the iterative aligner. Silence is
 * never the guess for a letter that can sound. `undefined` for a letter that no aligned word has.
 */
export function firstGuesses({ graphemes, spellings, pronunciations }: Corpus): (number[] | undefined)[] {
  const words: Piece[] = [];
  const stride = Math.ceil(sequenceCount(spellings) / MOST_WORDS);
  for (let example = 0; example < sequenceCount(spellings); example += stride) {
    const letters = asKey(sequenceAt(spellings, example));
    if (letters !== "") words.push({ letters, phones: asKey(sequenceAt(pronunciations, example)) });
  }
  const tallied = (pieces: readonly Piece[]): Tally<string>[] => {
    const tallies = graphemes.map(() => new Tally<string>());
    // The phones of a group go to its first letter (section 3.2.1).
    for (const { letters, phones } of pieces) {
      for (let i = 0; i < letters.length; i++) tallies[letters.charCodeAt(i)].add(i === 0 ? phones : "");
    }
    return tallies;
  };
  let tallies = tallied(slice(words));
  for (let round = 0; round < ROUNDS; round++) {
    const logProbs = tallies.map((tally) => {
      const total = tally.total();
      return new Map(Array.from(tally, ([phones, count]) => [phones, Math.log(count / total)]));
    });
    tallies = tallied(words.flatMap((word) => align(word, logProbs)));
  }
  return tallies.map((tally) => {
    if (tally.size > 1) tally.delete("");
    return tally
      .commonest()
      ?.split("")
      .map((phone) => phone.charCodeAt(0));
  });
}

/** The likeliest way to give the phones to the letters; of equals, the one that gives them earliest. */
function align({ letters, phones }: Piece, logProbs: readonly Map<string, number>[]): Piece[] {
  const widest = Math.max(2, Math.ceil(phones.length / letters.length));
  const stride = phones.length + 1;
  const scores = new Float64Array((letters.length + 1) * stride).fill(-Infinity);
  const widths = new Int32Array(scores.length);
  scores[0] = 0;
  for (let i = 0; i < letters.length; i++) {
    const ofLetter = logProbs[letters.charCodeAt(i)];
    for (let j = 0; j < stride; j++) {
      if (scores[i * stride + j] === -Infinity) continue;
      for (let width = 0; width <= widest && j + width < stride; width++) {
        const floor = Math.log(FLOOR) * (1 + 0.3 * Math.abs(1 - width));
        const score = scores[i * stride + j] + Math.max(floor, ofLetter.get(phones.slice(j, j + width)) ?? floor);
        const cell = (i + 1) * stride + j + width;
        if (score < scores[cell]) continue;
        scores[cell] = score;
        widths[cell] = width;
      }
    }
  }
  const pieces: Piece[] = [];
  for (let i = letters.length, end = phones.length; i > 0; i--) {
    const start = end - widths[i * stride + end];
    pieces.push({ letters: letters[i - 1], phones: phones.slice(start, end) });
    end = start;
  }
  return pieces;
}
