import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { listRules } from "../../learners/default-refine/list-rules";
import type { Learner, ListedRule } from "../../learners/learner";
import { SymbolFormatter } from "../../learners/symbol-formatter";
import type { Lexicon } from "../../lexicon/lexicon";
import type { LexiconModels, Snapshot } from "../../ranking/lexicon-models";
import { alignColumns } from "../../support/rich-text";
import type { Steps } from "../../support/steps";
import { counted, shortened } from "../../support/wording";

const SHOWN_EXAMPLES = 3;
const RULES_A_STEP = 500;

const LEGEND = [
  "A rule reads: left context-letter-right context → sound.",
  "# is the edge of the word, and ∅ is no sound.",
  "Of the rules that match a letter, the last applies; it counts the words in which it does.",
];

/** A rule set as a text to read, one rule a line. */
export class Rulebook {
  readonly lines: string[] = [];
  private readonly lineOfNotation = new Map<string, number>();

  /** `entries` are those that the rules were learned from. */
  constructor(private readonly entries: Snapshot["entries"]) {}

  /** From 0. */
  lineOf(notation: string): number | undefined {
    return this.lineOfNotation.get(notation);
  }

  /** Every rule under its heading, in steps, so that an editor can be answered in between. */
  *writeAll(rules: Iterable<ListedRule>): Generator<void> {
    const sections = new Map<string, string[][]>();
    let count = 0;
    for (const rule of rules) {
      if (!sections.has(rule.heading)) sections.set(rule.heading, []);
      sections.get(rule.heading)?.push(this.rowOf(rule));
      if (++count % RULES_A_STEP === 0) yield;
    }
    const size = counted(this.entries.length, "entry", "entries");
    this.lines.push(`${counted(count, "rule")}, learned from ${size}.`, ...LEGEND);
    for (const heading of [...sections.keys()].sort()) {
      const rows = sections.get(heading) ?? [];
      this.lines.push("", `${heading}: ${counted(rows.length, "rule")}`);
      this.write(rows, "  ");
      yield;
    }
  }

  /** Only the rules that apply in the most words, the commonest first. */
  writeTop(rules: Iterable<ListedRule>, count: number): void {
    const ranked = [...rules].sort((a, b) => b.supporters.length - a.supporters.length);
    this.write(ranked.slice(0, count).map((rule) => this.rowOf(rule)));
  }

  private write(rows: readonly string[][], indent = ""): void {
    if (rows.length === 0) return;
    const lines = alignColumns(rows.map((row) => row.slice(0, -1))).split("\n");
    const width = rows.reduce((most, [, support]) => Math.max(most, support.length), 0);
    rows.forEach(([notation, support, meaning], i) => {
      this.lineOfNotation.set(notation, this.lines.length);
      this.lines.push(`${indent}${lines[i]}${" ".repeat(width - support.length)}  ${meaning}`);
    });
  }

  private rowOf({ notation, meaning, supporters }: ListedRule): string[] {
    // Neighbours in a sorted lexicon are much alike, so the examples are spread out.
    const count = Math.min(SHOWN_EXAMPLES, supporters.length);
    const examples = Array.from({ length: count }, (_, i) =>
      shortened(this.entries[supporters[Math.floor(((i + 0.5) * supporters.length) / count)]].headword),
    );
    const row = [
      notation,
      counted(supporters.length, "word"),
      count > 0 ? `${meaning}: ${examples.join(", ")}` : meaning,
    ];
    return row.map((cell) => cell.replace(/[\r\n]/g, " "));
  }
}

/** The rules of a learner that has any, in the lexicon's own letters and phones. */
export function rulesOf(
  learner: Learner,
  model: unknown,
  lexicon: Lexicon,
  corpus: AlignedCorpus,
): Iterable<ListedRule> {
  return learner.listRules?.(model, new SymbolFormatter(lexicon, new Alphabet(corpus))) ?? [];
}

/** The rules that the hover cites, as one text. */
export function* rulebookOf({ snapshot, formatter, rules }: LexiconModels): Steps<Rulebook> {
  const book = new Rulebook(snapshot.entries);
  yield* book.writeAll(rules ? listRules(rules, formatter) : []);
  return book;
}
