import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { Aligner } from "../../align/em";
import type { Knowledge } from "../../knowledge";
import { JointNgramPredictor } from "../../learners/joint-ngram";
import type { Candidate } from "../../learners/learner";
import { editDistance } from "../../support/difference";
import { sameSequence, sequenceAt } from "../../support/packed";
import { Concordance } from "./concordance";
import { HeldOutModel } from "./held-out";

/** An entry as integers. It need not be in the corpus. */
export interface Subject {
  readonly letters: readonly number[];
  readonly phones: readonly number[];
  readonly fold: number;
}

/** A subject's letters matched with its phones. */
export interface Alignment {
  /** Letter i takes the phones from `cuts[i]` up to `cuts[i + 1]`. */
  readonly cuts: readonly number[];
  /** -1 for a link that the corpus never has. */
  readonly links: readonly number[];
}

export interface Verdict {
  /** The estimated chance that the entry is wrong. */
  readonly score: number;
  /** Absent if the entry will not align. */
  readonly alignment?: Alignment;
  /** What it should be instead, best first. */
  readonly repairs: readonly Candidate[];
}

/** An entry that will not align is far outside the rest, but nothing says what is wrong with it. */
const UNALIGNED_SCORE = 0.9;

/** Judges one entry at a time against models that have not seen it. */
export class Judge {
  readonly corpus: AlignedCorpus;
  readonly alphabet: Alphabet;
  readonly heldOut: HeldOutModel;
  private readonly aligner: Aligner;
  private madeConcordance?: Concordance;

  constructor({ corpus, ngrams }: Knowledge) {
    this.corpus = corpus;
    this.alphabet = new Alphabet(corpus);
    this.aligner = new Aligner(corpus.alignmentModel);
    this.heldOut = new HeldOutModel(corpus, new JointNgramPredictor(ngrams, this.alphabet));
  }

  get concordance(): Concordance {
    return (this.madeConcordance ??= new Concordance(this.corpus));
  }

  subjectAt(example: number): Subject {
    const { spellings, pronunciations, folds } = this.corpus;
    return {
      letters: sequenceAt(spellings, example),
      phones: sequenceAt(pronunciations, example),
      fold: folds[example],
    };
  }

  align({ letters, phones }: Subject): Alignment | undefined {
    const widths = this.aligner.align(letters, phones);
    if (!widths) return undefined;
    const cuts = [0];
    widths.forEach((width, i) => cuts.push(cuts[i] + width));
    return { cuts, links: letters.map((letter, i) => this.alphabet.link(letter, phones, cuts[i], cuts[i + 1])) };
  }

  judge(subject: Subject): Verdict {
    const alignment = this.align(subject);
    if (!alignment) return { score: UNALIGNED_SCORE, repairs: [] };
    const model = this.heldOut.without(subject.fold);
    const repairs = model.predict(subject.letters, 3).filter(({ phones }) => !sameSequence(phones, subject.phones));
    if (repairs.length === 0) return { score: 0, alignment, repairs };
    // A slip is one edit from something very likely; an irregular word is far from its prediction.
    const margin = model.logProb(repairs[0].links) - model.logProb(alignment.links);
    const distance = editDistance(repairs[0].phones, subject.phones);
    const logOdds = 0.5 * (margin / distance - 15) + Math.log(repairs[0].probability);
    return { score: 1 / (1 + Math.exp(-logOdds)), alignment, repairs };
  }
}
