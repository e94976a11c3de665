import type { Example } from "../align/corpus";
import type { Block, Entry, Edit } from "../formats/block";
import type { HouseRule, Lexicon } from "../lexicon/lexicon";
import type { Steps } from "../support/steps";
import type { Span } from "../support/text";

export const SEVERITIES = ["error", "warning", "info", "hint"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What a check says of one place. */
export interface Fault {
  readonly span: Span;
  readonly message: string;
  readonly entry?: Entry;
  /** Where it is milder than the rule's usual. */
  readonly severity?: Severity;
  /** Best first. */
  readonly fixes?: readonly Fix[];
  /** In place of `fixes`, where they are costly and edit only the fault's own block. Called when they are wanted. */
  readonly makeFixes?: () => readonly Fix[];
  /** Completes "1,700 entries …". When many faults have the same trait, they become one finding. */
  readonly trait?: string;
  readonly related?: readonly Related[];
}

export interface Finding extends Fault {
  readonly rule: string;
  readonly severity: Severity;
  readonly block: Block;
  /** Of a learned finding: the estimated chance that the entry is wrong. */
  readonly score?: number;
  /** How often the user's corpus has its word. */
  readonly frequency?: number;
  /** Of a split convention: the rule that would keep to its usual side. */
  readonly houseRule?: HouseRule;
  /** Of a grouped finding: all that it stands for, its own place first. */
  readonly members?: readonly Finding[];
}

export interface Related {
  readonly entry: Entry;
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Needs no judgement and loses nothing, so it may be applied unasked. */
  readonly safe?: boolean;
  /** It would be safe, were the file's encoding certain. */
  readonly held?: boolean;
  /** The entry as the fix leaves it. */
  readonly suggestion?: Suggestion;
}

/** For `remove`, the listed entry that makes this one needless. */
export interface Suggestion extends Example {
  readonly kind: "replace" | "respell" | "add" | "remove";
}

export interface Rule {
  /** As it stands in findings, settings and the manual. */
  readonly name: string;
  readonly severity: Severity;
  readonly summary: string;
}

/** A structural rule. */
export interface Check extends Rule {
  /** Looks at the whole lexicon for its conventions, and returns what tests one block against them; in steps, if it reads every block. */
  prepare(lexicon: Lexicon): BlockCheck | Steps<BlockCheck>;
}

export type BlockCheck = (block: Block, report: (fault: Fault) => void) => void;

export function compareByPlace(a: Finding, b: Finding): number {
  return a.block.line - b.block.line || a.span.start - b.span.start || +(a.rule > b.rule) - +(a.rule < b.rule);
}

/** Structural findings by severity, then learned ones by score; structural trifles last. */
export function compareByImportance(a: Finding, b: Finding): number {
  const weight = ({ score, severity }: Finding): number => score ?? [3, 2, -1, -2][SEVERITIES.indexOf(severity)];
  return weight(b) - weight(a) || compareByPlace(a, b);
}
