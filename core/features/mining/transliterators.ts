import { alignCorpus, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { buildCorpus } from "../../align/corpus";
import { jointNgram } from "../../learners/joint-ngram";
import { Notation } from "../../phones/notation";
import { Tally } from "../../support/tally";
import { reversed, type Pair } from "./miner";

export type Transliterator = (word: string) => string;

/** Writes a target in the source's letters, each letter as the seed most often has it. An unknown letter stays. */
export function romaniser(seed: readonly Pair[]): Transliterator {
  const corpus = aligned(seed.map(reversed));
  const alphabet = new Alphabet(corpus);
  const uses = Tally.of(corpus.links.ids);
  const table = new Map<string, string>();
  corpus.graphemes.forEach((grapheme, letter) => {
    let most = 0;
    for (let link = corpus.firstLinks[letter]; link < corpus.firstLinks[letter + 1]; link++) {
      if (uses.count(link) <= most) continue;
      most = uses.count(link);
      table.set(grapheme, alphabet.symbols(alphabet.chunks[link]).join(""));
    }
  });
  return (word) => Array.from(word, (letter) => table.get(letter) ?? letter).join("");
}

/** Predicts a source's target. */
export function generator(seed: readonly Pair[]): Transliterator {
  const corpus = aligned(seed);
  const alphabet = new Alphabet(corpus);
  const predictor = jointNgram.open(jointNgram.train(corpus), alphabet);
  const known = new Map<string, string>();
  return (word) => {
    let guess = known.get(word);
    if (guess === undefined) {
      const { letters } = alphabet.spell(word);
      const best = letters.length > 0 ? predictor.predict(letters, 1).at(0) : undefined;
      known.set(word, (guess = alphabet.symbols(best?.phones ?? []).join("")));
    }
    return guess;
  };
}

/** The pairs as a lexicon whose phones are the target's letters. */
function aligned(pairs: readonly Pair[]): AlignedCorpus {
  const examples = pairs.map(({ source, target }) => ({ headword: source, symbols: Array.from(target) }));
  return alignCorpus(buildCorpus(examples, new Notation(undefined)));
}
