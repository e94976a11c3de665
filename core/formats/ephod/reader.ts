import { sameSequence } from "../../support/packed";
import { Tally } from "../../support/tally";
import { replaceSpan, trimSpan, type Span } from "../../support/text";
import { Block, type Entry } from "../block";
import type { Draft, Reader } from "../format";
import { spliced } from "../splice";
import { changedAlike, factored, splicesFor } from "./choices";
import { expand, isMark } from "./expand";

interface Parts {
  readonly word: Span;
  readonly pronunciation: Span;
}

/** The headword ends at a tab or two spaces, or failing both at the first space. `undefined` for a comment or blank. */
export function partsOf(line: string): Parts | undefined {
  const { start, end } = trimSpan(line);
  if (start === end || /^#( |$)/.test(line)) return undefined;
  const content = line.slice(start, end);
  const gap = ["\t", "  ", " "].map((separator) => content.indexOf(separator)).find((index) => index >= 0);
  const wordEnd = gap === undefined ? end : start + gap;
  return { word: trimSpan(line, start, wordEnd), pronunciation: trimSpan(line, wordEnd, end) };
}

/** A line gives one entry for each of its expansions. */
export class EphodReader implements Reader {
  readonly phoneSet = "ephod";
  /** `joinsMarks`: whether the file writes `'uw` rather than `' uw`. */
  readonly conventions: { readonly separator: string; readonly joinsMarks: boolean };

  constructor(sample: readonly string[]) {
    const gaps = new Tally<string>();
    let joined = 0;
    for (const line of sample) {
      const { word, pronunciation } = partsOf(line) ?? {};
      if (!word || !pronunciation || pronunciation.start === pronunciation.end) continue;
      gaps.add(line.slice(word.end, pronunciation.start));
      for (const [, gap] of line.slice(pronunciation.start).matchAll(/['’,.]( ?)[a-z]/g)) joined += gap ? -1 : 1;
    }
    this.conventions = { separator: gaps.commonest() ?? "\t", joinsMarks: joined > 0 };
  }

  variantNumber(): undefined {
    return undefined;
  }

  read(block: Block): void {
    const { text } = block;
    const parts = partsOf(text);
    if (!parts) return;
    if (text.startsWith("\t") && !text.slice(parts.word.start, parts.pronunciation.end).includes("\t")) {
      block.report(trimSpan(text), "This pronunciation has no headword.");
      return;
    }
    const expansions = expand(text, parts.pronunciation);
    if ("message" in expansions) {
      block.report(expansions.span, expansions.message);
      return;
    }
    const headword = text.slice(parts.word.start, parts.word.end);
    for (const symbols of expansions.length > 0 ? expansions : [{ symbols: [], bounds: [] }]) {
      block.add({ block, headword, headwordSpan: parts.word, ...symbols });
    }
  }

  readonly join = (symbols: readonly string[]): string =>
    symbols
      .map((symbol, i) => (i === 0 || (this.conventions.joinsMarks && isMark(symbols[i - 1])) ? symbol : ` ${symbol}`))
      .join("");

  rewrite(entry: Entry, { headword = entry.headword, symbols = entry.symbols }: Partial<Draft>): string {
    const text = sameSequence(symbols, entry.symbols) ? entry.block.text : this.withPronunciation(entry, symbols);
    const { start, end } = entry.headwordSpan;
    const needsWiderGap = headword.includes(" ") && /^ [^ \t]/.test(text.slice(end));
    return replaceSpan(text, { start, end }, needsWiderGap ? `${headword} ` : headword);
  }

  append(entry: Entry, draft: Draft): string {
    return `${entry.block.text}\n${this.create(draft)}`;
  }

  create({ headword, symbols }: Draft): string {
    return headword + this.gapAfter(headword) + this.join(symbols);
  }

  respace({ text, entries: [{ headword }] }: Block): string {
    const parts = partsOf(text);
    if (!parts) return text;
    const { start, end } = parts.pronunciation;
    return headword + this.gapAfter(headword) + text.slice(start, end).replace(/[ \t]+/g, " ");
  }

  remove(entry: Entry): string | null {
    const others = entry.block.entries.filter((other) => other !== entry).map(({ symbols }) => symbols);
    return others.length === 0 ? null : this.withExpansions(entry, others);
  }

  /** Changes the symbols in place, so the choices stay; where that cannot be done, writes the choices anew. */
  private withPronunciation(entry: Entry, symbols: readonly string[]): string {
    const { text, entries } = entry.block;
    if (entry.symbols.length === 0) {
      return text.slice(0, entry.headwordSpan.end) + this.gapAfter(entry.headword) + this.join(symbols);
    }
    const holds = (all: readonly Entry[], wanted: readonly string[]): boolean =>
      all.some((other) => sameSequence(other.symbols, wanted));
    if (holds(entries, symbols)) return this.remove(entry) ?? text;
    const changed = entries.map((other) => (other === entry ? symbols : changedAlike(other, entry, symbols)));
    const splices = splicesFor(entry, symbols, this.join);
    if (splices) {
      const trial = new Block(spliced(text, splices), "");
      this.read(trial);
      const isAsMeant = changed.every((wanted) => !wanted || holds(trial.entries, wanted));
      if (trial.entries.length === entries.length && isAsMeant) return trial.text;
    }
    const expansions = entries.map((other, i) => changed[i] ?? other.symbols).filter(({ length }) => length > 0);
    const distinct = new Map(expansions.map((each) => [each.join(" "), each]));
    return this.withExpansions(entry, distinct.size > 0 ? [...distinct.values()] : [[]]);
  }

  private withExpansions({ block, headwordSpan }: Entry, expansions: readonly (readonly string[])[]): string {
    return replaceSpan(block.text, trimSpan(block.text, headwordSpan.end), factored(expansions, this.join));
  }

  private gapAfter(headword: string): string {
    const { separator } = this.conventions;
    return separator === " " && headword.includes(" ") ? "  " : separator;
  }
}
