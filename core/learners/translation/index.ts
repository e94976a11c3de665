import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import type { Corpus } from "../../align/corpus";
import { foldOf } from "../../align/folds";
import { MOST_LETTERS } from "../../align/limits";
import { jointNgram, type JointNgramModel } from "../joint-ngram";
import type { Predictor } from "../learner";
import type { Prediction } from "../predict";
import { otherPronunciationsOf, translationCorpus, type OtherPronunciations } from "./corpus";

/** How another lexicon's phones become this one's, and that lexicon's pronunciations. Plain data. */
export interface TranslationData {
  readonly other: OtherPronunciations;
  readonly corpus: AlignedCorpus;
  readonly ngrams: JointNgramModel;
}

/** `undefined` if the two share too few words. */
export function learnTranslation(own: Corpus, other: OtherPronunciations): TranslationData | undefined {
  const corpus = translationCorpus(own, other)?.corpus;
  return corpus && { other, corpus, ngrams: jointNgram.train(corpus) };
}

/** Says what another lexicon lists in this one's phones, accent and habits. */
export class LearnedTranslation {
  private readonly alphabet: Alphabet;
  private readonly predictor: Predictor;

  constructor(private readonly data: TranslationData) {
    this.alphabet = new Alphabet(data.corpus);
    this.predictor = jointNgram.open(data.ngrams, this.alphabet);
  }

  /** For each of the other lexicon's pronunciations of the word, the likeliest translations. */
  of(word: string, count: number): Prediction[][] {
    const { other, corpus } = this.data;
    return otherPronunciationsOf(other, foldOf(word)).map((theirs) => {
      const known = theirs.filter((phone) => corpus.firstLinks[phone] < corpus.firstLinks[phone + 1]);
      const candidates = known.length > 0 && known.length <= MOST_LETTERS ? this.predictor.predict(known, count) : [];
      // A phone that no shared word has is passed over, which makes the rest doubtful.
      const trust = 0.5 ** (theirs.length - known.length);
      return candidates.map(({ phones, probability }) => ({
        symbols: this.alphabet.pronunciation(phones),
        probability: trust * probability,
      }));
    });
  }
}
