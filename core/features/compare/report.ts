import type { Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { counted, listed } from "../../support/wording";
import { annotationOf, diffLexicons } from "./diff";
import type { WordChange } from "./disagreements";
import { bracketed, markedAgainst, nearestTo } from "./marked";
import { trendsOf, type Trend } from "./trends";

interface Worded {
  readonly word: string;
  readonly tag?: string;
}

/** As `diff --format json` and the library give it. */
export interface DiffData {
  readonly summary: readonly Trend[];
  readonly added: readonly (Worded & { readonly pronunciations: readonly string[] })[];
  readonly removed: DiffData["added"];
  readonly changed: readonly (Worded & { readonly from: readonly string[]; readonly to: readonly string[] })[];
  /** Here `from` and `to` are probabilities and further columns. */
  readonly annotated: DiffData["changed"];
}

export function diffAsData(old: Lexicon, fresh: Lexicon, diff = diffLexicons(old, fresh)): DiffData {
  const said = ({ reader }: Lexicon, entries: readonly Entry[]): string[] =>
    entries.map(({ symbols }) => reader.join(symbols));
  return {
    summary: diff.acrossPhoneSets ? [] : trendsOf(diff.changed).trends,
    added: diff.added.map(({ word, tag, to }) => ({ word, tag, pronunciations: said(fresh, to) })),
    removed: diff.removed.map(({ word, tag, from }) => ({ word, tag, pronunciations: said(old, from) })),
    changed: diff.changed.map(({ word, tag, from, to }) => ({ word, tag, from: said(old, from), to: said(fresh, to) })),
    annotated: diff.annotated.map(({ word, tag, from, to }) => ({
      word,
      tag,
      from: from.map((entry) => annotationOf(old, entry)),
      to: to.map((entry) => annotationOf(fresh, entry)),
    })),
  };
}

/** The sums first, then the rest one by one. Empty if nothing differs. */
export function diffAsText(old: Lexicon, fresh: Lexicon, diff = diffLexicons(old, fresh)): string {
  const { added, removed, changed, annotated, acrossPhoneSets } = diff;
  const { trends, rest } = acrossPhoneSets ? { trends: [], rest: changed } : trendsOf(changed);
  const name = ({ word, tag }: WordChange): string => (tag === undefined ? word : `${word} (${tag})`);
  const said = (lexicon: Lexicon, entries: readonly Entry[], others: readonly Entry[] = []): string =>
    entries
      .map(({ symbols }) =>
        bracketed(
          markedAgainst(lexicon, symbols, others.length > 0 && !acrossPhoneSets ? nearestTo(symbols, others) : symbols),
        ),
      )
      .join(", ");
  const notes = (lexicon: Lexicon, entries: readonly Entry[]): string =>
    entries.map((entry) => annotationOf(lexicon, entry) || "nothing").join(", ");
  const counts = {
    added,
    removed,
    [acrossPhoneSets ? "in disagreement" : "changed"]: changed,
    "with other probabilities or columns": annotated,
  };
  const sums = Object.entries(counts).flatMap(([what, { length }]) =>
    length > 0 ? `${counted(length, "word")} ${what}` : [],
  );
  const sections = [
    sums.length > 0 ? [`${listed(sums)}.`, ...trends.map(({ message, rule }) => `${message}: ${rule}`)] : [],
    rest.map((each) => `~ ${name(each)}  ${said(old, each.from, each.to)}  ->  ${said(fresh, each.to, each.from)}`),
    annotated.map((each) => `= ${name(each)}  ${notes(old, each.from)}  ->  ${notes(fresh, each.to)}`),
    removed.map((each) => `- ${name(each)}  ${said(old, each.from)}`),
    added.map((each) => `+ ${name(each)}  ${said(fresh, each.to)}`),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
