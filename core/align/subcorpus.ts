import { pack, sequenceAt, sharedInts, type Packed } from "../support/packed";
import type { AlignedCorpus } from "./aligned-corpus";

/** Some of the examples, with the ids and alignments that they have in the whole. */
export function subcorpus(corpus: AlignedCorpus, isKept: (example: number) => boolean): AlignedCorpus {
  const kept = [...corpus.folds.keys()].filter(isKept);
  const part = (all: Packed): Packed => pack(kept.map((example) => sequenceAt(all, example)));
  return {
    ...corpus,
    spellings: part(corpus.spellings),
    pronunciations: part(corpus.pronunciations),
    links: part(corpus.links),
    letterWidths: corpus.letterWidths && part(corpus.letterWidths),
    folds: sharedInts(kept.map((example) => corpus.folds[example])),
  };
}
