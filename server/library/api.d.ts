// The public types of `import "phonolint"`. The build copies this file, so it imports nothing.

/** The settings of phonolint.json, which they override. Paths are relative to the working folder. */
export interface Options {
  readonly format?: string;
  readonly encoding?: string;
  readonly phoneSet?: string;
  readonly columns?:
    string | Readonly<Partial<Record<"word" | "pronunciation" | "tag" | "probability", string | number>>>;
  readonly phoneList?: string;
  readonly target?: string;
  readonly language?: string;
  readonly houseRules?: readonly { readonly rule: string; readonly word?: string; readonly message?: string }[];
  readonly threshold?: number;
  readonly rules?: Readonly<Record<string, Severity | "off">>;
  readonly learnFrom?: readonly string[];
  readonly compareWith?: readonly string[];
  readonly thorough?: boolean;
  readonly learners?: readonly string[];
}

export type Severity = "error" | "warning" | "info" | "hint";

export interface Entry {
  readonly word: string;
  readonly pronunciation: string;
  /** From 1. */
  readonly line: number;
}

/** One of the `findings` of `check --format json`. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly word: string | null;
  readonly pronunciation: string | null;
  /** Of a learned finding: the estimated chance that the entry is wrong. */
  readonly score: number | null;
  readonly message: string;
  readonly suggestions: readonly Suggestion[];
  /** The lines of all the entries that a grouped finding stands for. */
  readonly members?: readonly number[];
  readonly related?: readonly { readonly line: number; readonly word: string; readonly message: string }[];
}

export interface Suggestion {
  readonly word: string;
  readonly pronunciation: string;
  readonly kind: "replace" | "respell" | "add" | "remove";
}

/** One of the `words` of `predict --format json`. */
export interface PredictedWord {
  readonly word: string;
  /** Best first. */
  readonly candidates: readonly Candidate[];
  /** Why there are none. */
  readonly reason?: string;
}

export interface Candidate {
  readonly pronunciation: string;
  readonly probability: number;
  readonly source: "listed" | "parts" | "letters" | "model";
}

export interface Missing {
  readonly coverage: Readonly<Record<"tokens" | "coveredTokens" | "words" | "coveredWords", number>>;
  readonly words: readonly (PredictedWord & { readonly count: number; readonly typoOf?: string })[];
}

export interface Skipped {
  readonly word: string;
  readonly reason: string;
}

export interface Added {
  readonly added: readonly Omit<Entry, "line">[];
  readonly skipped: readonly Skipped[];
}

export interface Rewritten extends Entry {
  readonly rewritten: string;
}

export interface Diff {
  readonly summary: readonly { readonly rule: string; readonly message: string; readonly words: number }[];
  readonly added: readonly {
    readonly word: string;
    readonly tag?: string;
    readonly pronunciations: readonly string[];
  }[];
  readonly removed: Diff["added"];
  readonly changed: readonly {
    readonly word: string;
    readonly tag?: string;
    readonly from: readonly string[];
    readonly to: readonly string[];
  }[];
  /** Words whose probabilities or further columns differ, which `from` and `to` then hold. */
  readonly annotated: Diff["changed"];
}

export interface Merged {
  readonly text: string;
  readonly counts: readonly { readonly path: string; readonly words: number }[];
  /** The least sure first. */
  readonly unsure: readonly (Omit<Entry, "line"> & { readonly probability: number })[];
  readonly skipped: readonly Skipped[];
}

export interface Lexicon {
  readonly entries: Iterable<Entry>;
  /** What the command would say on standard error, such as that the encoding is a guess. */
  readonly notes: readonly string[];
  check(options?: {
    top?: number;
    threshold?: number;
    learn?: boolean;
    corpus?: readonly string[];
  }): Promise<Finding[]>;
  predict(words: Iterable<string>, options?: { nbest?: number; lookup?: boolean }): Promise<PredictedWord[]>;
  /** What `missing --format json` says of files and folders of transcripts. */
  missing(paths: Iterable<string>): Promise<Missing>;
  /** Changes the file. A word without a pronunciation is predicted. */
  add(words: Iterable<string | { word: string; pronunciation?: string }>): Promise<Added>;
  /** `word` is a regular expression, and `phones` a pattern. */
  find(search?: { word?: string; phones?: string }): Promise<Entry[]>;
  /** The entries that the rule changes. The file changes only with `write`. */
  rewrite(rule: string, options?: { word?: string; write?: boolean }): Promise<Rewritten[]>;
  /** What `diff --format json` says, with this lexicon as the old one. */
  diff(other: string): Promise<Diff>;
  /** Writes a file only if `output` names one. */
  merge(others: Iterable<string>, options?: { output?: string }): Promise<Merged>;
  /** Stops the work that is under way, whose promises then reject. */
  close(): Promise<void>;
}

/** What a promise rejects with for bad input. */
export declare class InputError extends Error {
  readonly file?: string;
  /** From 1, where the fault is on one line. */
  readonly line?: number;
  readonly cause: string;
}

export declare function openLexicon(path: string, options?: Options): Promise<Lexicon>;
