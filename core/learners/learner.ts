import type { AlignedCorpus } from "../align/aligned-corpus";
import type { Alphabet } from "../align/alphabet";
import type { RichText } from "../support/rich-text";
import type { SymbolFormatter } from "./symbol-formatter";

/** A way to learn pronunciations. Its model is plain data, so saving and loading it is not the learner's concern. */
export interface Learner<Model = unknown> {
  /** As `--learner` takes it. */
  readonly name: string;
  /** What `--option NAME=VALUE` may set, each with a line of help. */
  readonly options?: Readonly<Record<string, string>>;
  /** It weighs the stress of a word as a whole, and so needs no help with it. */
  readonly seesWholeWord?: boolean;
  /** Its predictor has `spell`, so one model serves both directions. */
  readonly reversible?: boolean;
  /** Models that this one is built from. They are independent, so threads can share the work. */
  parts?(corpus: AlignedCorpus, options: Options): Training[];
  /** `parts` are their models, in order. Throws an `InputError` for an option's bad value. */
  train(corpus: AlignedCorpus, options?: Options, parts?: readonly unknown[]): Model;
  open(model: Model, alphabet: Alphabet): Predictor;
  /** Only where the model is rules that a person can read. */
  listRules?(model: Model, formatter: SymbolFormatter): Iterable<ListedRule>;
}

export interface ListedRule {
  /** Rules with the same heading are printed together, in the order given. */
  readonly heading: string;
  readonly notation: string;
  readonly meaning: string;
  /** The examples in which it applies. */
  readonly supporters: ArrayLike<number>;
}

export type Options = Readonly<Partial<Record<string, string>>>;

export interface Training {
  readonly learner: Learner;
  readonly corpus: AlignedCorpus;
  readonly options?: Options;
}

export interface Predictor {
  /** At most `count` different pronunciations, best first. */
  predict(letters: readonly number[], count: number): Candidate[];
  /** The other direction, where the model is reversible: at most `count` different spellings, best first. */
  spell?(phones: readonly number[], count: number): { letters: readonly number[]; probability: number }[];
  /** Why the first prediction is what it is, in this method's own terms. */
  explain?(letters: readonly number[], formatter: SymbolFormatter): RichText[];
}

export interface Candidate {
  readonly phones: readonly number[];
  /** The link of each letter, from a learner that works with the corpus's links. */
  readonly links?: readonly number[];
  readonly probability: number;
  /** Set on each pronunciation that the learner claims the word has, where others are only its next guesses. */
  readonly variant?: true;
}

/** Trains a learner with its parts, all on this thread. */
export function trainHere({ learner, corpus, options = {} }: Training): unknown {
  return learner.train(corpus, options, learner.parts?.(corpus, options).map(trainHere));
}
