import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { subcorpus } from "../../align/subcorpus";
import { Decoder } from "../../learners/lstm/decoder";
import { trainNetwork } from "../../learners/lstm/train";
import { sameSequence, sequenceAt } from "../../support/packed";

/**
 * For the families in one half of the lexicon: by how many nats a recurrent network that learned from the other half
 * prefers its own pronunciation, and how improbable it finds the entry's. Two numbers an example go into `results`.
 */
export function judgeHalfByNetwork(
  corpus: AlignedCorpus,
  stemKeys: Int32Array,
  half: 0 | 1,
  results: Float32Array,
): void {
  const isJudged = (example: number): boolean => ((stemKeys[example] >>> 8) & 1) === half;
  const alphabet = new Alphabet(corpus);
  const decoder = new Decoder(
    trainNetwork(
      subcorpus(corpus, (example) => !isJudged(example)),
      false,
      true,
    ),
    alphabet,
  );
  for (let example = 0; example < stemKeys.length; example++) {
    if (!isJudged(example) || !isAligned(corpus, example)) continue;
    const [letters, links] = [sequenceAt(corpus.spellings, example), sequenceAt(corpus.links, example)];
    const others = decoder
      .search(letters, 1)
      .filter((path) => !sameSequence(alphabet.phonesOfLinks(path), alphabet.phonesOfLinks(links)));
    const [written, ...rest] = decoder.logProbs(letters, [links, ...others]);
    results[2 * example] = Math.max(written, ...rest) - written;
    results[2 * example + 1] = -written;
  }
}
