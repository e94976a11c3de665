import { alignedBy, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import type { Corpus } from "../../align/corpus";
import { trainAligner } from "../../align/em";
import { MOST_PHONES_A_LETTER, usualWidthOf } from "../../align/limits";
import { letterClassesOf, VOWEL } from "../../learners/letter-classes";

/** The corpus with its phones as letters and its letters as phones: whatever learns from it learns to spell. */
export function invertCorpus(corpus: AlignedCorpus): AlignedCorpus {
  const { graphemes, phones, spellings, pronunciations, folds } = corpus;
  const classes = letterClassesOf(corpus, new Alphabet(corpus));
  const unaligned: Corpus = {
    graphemes: phones,
    phones: graphemes,
    bases: [...graphemes.keys()],
    sounds: graphemes.map((base, letter) => ({ kind: "phone", base, vowel: classes[letter] === VOWEL })),
    spellings: pronunciations,
    pronunciations: spellings,
    folds,
  };
  // Spellings are longer-winded than sounds: ‘sch’, ‘eau’.
  const width = Math.min(MOST_PHONES_A_LETTER, usualWidthOf(unaligned) + 1);
  return alignedBy(unaligned, trainAligner(unaligned, width));
}
