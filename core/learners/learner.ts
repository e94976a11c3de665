import type { AlignedCorpus } from "../align/aligned-corpus";
import type { Alphabet } from "../align/alphabet";
import type { Phrasing } from "../phrasing";

/** A way to learn pronunciations. Its model is plain data, so saving and loading it is not the learner's concern. */
export interface Learner<Model = unknown> {
  /** As `--learner` takes it. */
  readonly name: string;
  train(corpus: AlignedCorpus): Model;
  open(model: Model, alphabet: Alphabet): Predictor;
  /** Only where the model is rules that a person can read. */
  listRules?(model: Model, phrasing: Phrasing): Iterable<ListedRule>;
}

export interface ListedRule {
  /** Rules with the same heading are printed together, in the order given. */
  readonly heading: string;
  readonly notation: string;
  readonly meaning: string;
  /** The examples in which it applies. */
  readonly supporters: ArrayLike<number>;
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
