/** Two words as the methods see them: in lower case, with accents and Hangul syllables taken apart. */
export interface Pair {
  readonly source: string;
  readonly target: string;
}

export interface Candidate extends Pair {
  /** 1 for a line of two words. In a title, several candidates compete for a word, and share this between them. */
  readonly share: number;
}

/** A way to tell transliterations from unrelated pairs. */
export interface Miner {
  /** As `--method` takes it. */
  readonly name: string;
  /** Without a seed of the user's, it is given one that `mixture` has mined. */
  readonly needsSeed: boolean;
  /** `sample` stands for the list, and `seed` holds true pairs. */
  train(sample: readonly Candidate[], seed: readonly Pair[]): Sieve;
}

export interface Sieve {
  /** From 0 to 1. */
  readonly score: (candidate: Candidate) => number;
  /** A candidate that scores more is a transliteration. */
  readonly cut: number;
}

export function reversed({ source, target }: Pair): Pair {
  return { source: target, target: source };
}
