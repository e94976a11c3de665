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

export interface Lexicon {
  readonly entries: Iterable<Entry>;
  /** What the command would say on standard error, such as that the encoding is a guess. */
  readonly notes: readonly string[];
  check(options?: { top?: number; threshold?: number; learn?: boolean }): Promise<Finding[]>;
  predict(words: Iterable<string>, options?: { nbest?: number; lookup?: boolean }): Promise<PredictedWord[]>;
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
