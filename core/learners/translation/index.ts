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
      // A phone that no shared word has is passed over, which makes the rest doubtful.
      const trust = 0.5 ** (theirs.length - known.length);
      return this.translate(known, count).map((each) => ({ ...each, probability: trust * each.probability }));
    });
  }

  /** The likeliest translation of any phones of the other lexicon; none if no shared word has one of them. */
  ofPhones(phones: readonly string[]): Prediction | undefined {
    const theirs = phones.map((phone) => this.data.other.phones.indexOf(phone));
    return theirs.includes(-1) ? undefined : this.translate(theirs, 1).at(0);
  }

  private translate(theirs: readonly number[], count: number): Prediction[] {
    if (theirs.length === 0 || theirs.length > MOST_LETTERS) return [];
    return this.predictor
      .predict(theirs, count)
      .map(({ phones, probability }) => ({ symbols: this.alphabet.pronunciation(phones), probability }));
  }
}
