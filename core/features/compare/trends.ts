import type { Entry } from "../../formats/block";
import { inPattern } from "../../phones/patterns";
import { editDistance, editScript } from "../../support/difference";
import { sameSequence } from "../../support/packed";
import { appendTo, Tally } from "../../support/tally";
import { counted } from "../../support/wording";
import type { WordChange } from "./disagreements";
import { nearestTo } from "./marked";

/** One change that many words have had. */
export interface Trend {
  /** In the notation of rules. */
  readonly rule: string;
  readonly message: string;
  readonly words: number;
}

interface Occurrence {
  readonly word: WordChange;
  readonly before: string;
  readonly after: string;
}

const LEAST_WORDS = 3;
/** A context is named if it holds for this share of the occurrences. */
const MOSTLY = 0.8;

/** Commonest first, and the words that they do not explain in full. */
export function trendsOf(changed: readonly WordChange[]): { trends: Trend[]; rest: WordChange[] } {
  const byChange = new Map<string, Occurrence[]>();
  const unexplained = new Map<WordChange, number>();
  for (const word of changed) {
    const onlyIn = (own: readonly Entry[], others: readonly Entry[]): Entry[] =>
      own.filter(({ symbols }) => !others.some((other) => sameSequence(other.symbols, symbols)));
    const [gone, come] = [onlyIn(word.from, word.to), onlyIn(word.to, word.from)];
    let count = come.length > gone.length ? Infinity : 0;
    for (const [nth, { symbols }] of gone.entries()) {
      const nearest = nearestTo(symbols, word.to);
      // Of two that are equally near, the one in the same place is meant.
      const own = come.at(nth)?.symbols;
      const script = editScript(
        symbols,
        own && editDistance(symbols, own) <= editDistance(symbols, nearest) ? own : nearest,
        "",
      );
      const old = (steps: readonly [string, string][]): string[] =>
        steps.flatMap(([from]) => (from ? inPattern(from) : []));
      script.forEach(([from, to], i) => {
        if (from === to) return;
        count++;
        appendTo(byChange, `${from}\t${to}`, {
          word,
          before: old(script.slice(0, i)).at(-1) ?? "#",
          after: old(script.slice(i + 1)).at(0) ?? "#",
        });
      });
    }
    unexplained.set(word, count);
  }
  const trends: Trend[] = [];
  for (const [change, all] of byChange) {
    const [from, to] = change.split("\t");
    const usual = (side: "before" | "after"): string | undefined => {
      const tally = Tally.of(all.map((each) => each[side]));
      const commonest = tally.commonest() ?? "";
      return tally.count(commonest) >= MOSTLY * all.length ? commonest : undefined;
    };
    const after = usual("after");
    const before = after === undefined || after === "#" || from === "" ? usual("before") : undefined;
    const covered = all.filter(
      (each) => (after ?? each.after) === each.after && (before ?? each.before) === each.before,
    );
    const words = new Set(covered.map(({ word }) => word)).size;
    if (words < LEAST_WORDS) continue;
    for (const { word } of covered) unexplained.set(word, (unexplained.get(word) ?? 0) - 1);
    const what = from === "" ? `${to} was inserted` : to === "" ? `${from} was dropped` : `${from} became ${to}`;
    const places = [
      before && (before === "#" ? "at the start" : `after ${before}`),
      after && (after === "#" ? "at the end" : `before ${after}`),
    ];
    const context = (before ?? after) ? ["/", before, "_", after] : [];
    trends.push({
      rule: [inPattern(from) || "∅", "->", inPattern(to) || "∅", ...context].filter(Boolean).join(" "),
      message: [what, ...places, `in ${counted(words, "word")}`].filter(Boolean).join(" "),
      words,
    });
  }
  return {
    trends: trends.sort((a, b) => b.words - a.words),
    rest: changed.filter((word) => unexplained.get(word) !== 0),
  };
}
