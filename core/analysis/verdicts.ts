import type { Finding } from "../checks/finding";
import { missingPronunciation } from "../checks/missing-pronunciation";
import { splitConvention } from "../checks/split-convention";
import { syntax } from "../checks/syntax";
import type { Block, Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { appendTo } from "../support/tally";
import { composed } from "../support/text";

/** Stands for all the learned rules, since the one that names a doubt may change as the lexicon grows. */
export const LEARNED = "learned";

/** A person's word that a rule is wrong about an entry. It names no line, so it follows the entry until that changes. */
export interface Verdict {
  /** Empty for a verdict on a line's syntax. */
  readonly word: string;
  /** As the lexicon writes it; for a verdict on a line's syntax, the line. */
  readonly pronunciation: string;
  /** A structural rule, `split-convention` or `learned`. */
  readonly rule: string;
}

type Subject = Omit<Verdict, "rule">;

/** The verdicts on one lexicon. */
export class Verdicts {
  static readonly none = new Verdicts([]);
  private readonly byWord = new Map<string, Verdict[]>();

  constructor(verdicts: readonly Verdict[]) {
    for (const verdict of verdicts) appendTo(this.byWord, verdict.word, verdict);
  }

  /** A structural finding yields only to a verdict that names its rule. */
  dismisses(lexicon: Lexicon, finding: Finding): boolean {
    return this.byWord.size > 0 && this.about(subjectOf(lexicon, finding)).some(({ rule }) => rule === finding.rule);
  }

  /** Whether a verdict on the entry names the rule. */
  has(lexicon: Lexicon, entry: Entry, rule: string): boolean {
    return this.byWord.size > 0 && this.about(entrySubject(lexicon, entry)).some((verdict) => verdict.rule === rule);
  }

  /** The entries that were marked right against a learned finding. */
  markedRight(lexicon: Lexicon): Entry[] {
    const entries = new Set([...this.byWord.keys()].flatMap((word) => lexicon.lookUp(word)));
    return [...entries].filter((entry) => this.has(lexicon, entry, LEARNED));
  }

  on(lexicon: Lexicon, block: Block): Verdict[] {
    const subjects = [lineSubject(block), ...block.entries.map((entry) => entrySubject(lexicon, entry))];
    return subjects.flatMap((subject) => this.about(subject));
  }

  private about({ word, pronunciation }: Subject): Verdict[] {
    return this.byWord.get(word)?.filter((verdict) => verdict.pronunciation === pronunciation) ?? [];
  }
}

/** What dismisses a finding. Dismissing a group waives its rule, and does not vouch for entries that nobody has read. */
export function verdictsAgainst(lexicon: Lexicon, finding: Finding): Verdict[] {
  const { members, rule, score } = finding;
  // The members of a family are few, and stand or fall together.
  if (members)
    return members.map((member) => ({ ...subjectOf(lexicon, member), rule: score === undefined ? rule : LEARNED }));
  if (rule === missingPronunciation.name) return [];
  const isLearned = score !== undefined || rule === splitConvention.name;
  return [{ ...subjectOf(lexicon, finding), rule: isLearned ? LEARNED : rule }];
}

export function isAboutEntry(finding: Finding): finding is Finding & { entry: Entry } {
  return finding.entry !== undefined && finding.rule !== syntax.name;
}

function subjectOf(lexicon: Lexicon, finding: Finding): Subject {
  return isAboutEntry(finding) ? entrySubject(lexicon, finding.entry) : lineSubject(finding.block);
}

function entrySubject({ reader }: Lexicon, { headword, symbols }: Entry): Subject {
  return { word: composed(headword), pronunciation: composed(reader.join(symbols)) };
}

/** Git may give teammates different line ends. */
function lineSubject({ text }: Block): Subject {
  return { word: "", pronunciation: composed(text.replace(/\r\n?/g, "\n")) };
}
