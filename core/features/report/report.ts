import type { Severity } from "../../checks/finding";
import type { Accuracy, Confusion } from "../../evaluate/metrics";

/** All that the report's page shows, as plain data. Its strings are the user's text, not yet escaped. */
export interface Report {
  readonly name: string;
  readonly format: string;
  readonly entries: number;
  readonly findingCount: number;
  /** The most important first; perhaps not all. */
  readonly findings: readonly FindingRow[];
  /** Why the entries were not judged, if they were not. */
  readonly caveat?: string;
  /** None where too little could be learned. */
  readonly study?: Study;
}

export interface FindingRow {
  readonly line: number;
  readonly word: string;
  readonly pronunciation: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly score?: number;
  readonly message: string;
  readonly fix: string;
}

export interface Study {
  /** How many words the lexicon has; `accuracy` may be of a sample. */
  readonly words: number;
  readonly accuracy: Accuracy;
  readonly curve: readonly CurvePoint[];
  readonly confusions: readonly Confusion[];
  readonly letters: readonly LetterSounds[];
  readonly rules: RuleSupport;
}

export interface CurvePoint extends Accuracy {
  readonly trainingWords: number;
}

export interface LetterSounds {
  readonly letter: string;
  readonly count: number;
  /** Commonest first. */
  readonly sounds: readonly { readonly sound: string; readonly count: number; readonly example: string }[];
}

export interface RuleSupport {
  readonly count: number;
  /** How many rules fire in from `least` to `most` entries. */
  readonly bands: readonly { readonly least: number; readonly most: number; readonly count: number }[];
  readonly strongest: readonly RuleRow[];
}

export interface RuleRow {
  readonly notation: string;
  readonly inWords: string;
  readonly support: number;
  readonly examples: readonly string[];
}
