import type { AlignedCorpus } from "../align/aligned-corpus";
import type { Alphabet } from "../align/alphabet";

/** A way to learn pronunciations. Its model is plain data, so saving and loading it is not the learner's concern. */
export interface Learner<Model = unknown> {
  /** As `--learner` takes it. */
  readonly name: string;
  train(corpus: AlignedCorpus): Model;
  open(model: Model, alphabet: Alphabet): Predictor;
}

export interface Predictor {
  /** At most `count` different pronunciations, best first. */
  predict(letters: readonly number[], count: number): Candidate[];
}

export interface Candidate {
  readonly phones: readonly number[];
  /** The link of each letter. */
  readonly links: readonly number[];
  readonly probability: number;
}
