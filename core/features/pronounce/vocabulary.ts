import { Analysis } from "../../analysis/analysis";
import type { Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { appendTo, Tally } from "../../support/tally";
import { wordKey } from "../../support/text";

/** The words that a lexicon and those it learns from list. */
export class Vocabulary {
  private all?: readonly Entry[];
  private byEnd?: Map<string, Entry[]>;
  private readonly divided = new Set<string>();
  private counts?: { readonly size: number; readonly characters: Tally<string> };

  constructor(readonly analysis: Analysis) {}

  get lexicon(): Lexicon {
    return this.analysis.lexicon;
  }

  get entries(): readonly Entry[] {
    return (this.all ??= (this.analysis.models?.snapshot ?? this.analysis.snapshot()).entries);
  }

  /** At most so many entries, evenly spread. */
  sample(size: number): Entry[] {
    const every = Math.ceil(this.entries.length / size);
    return this.entries.filter((_, i) => i % every === 0);
  }

  pronunciations(word: string): (readonly string[])[] {
    return this.analysis.lookUp(word).map(({ symbols }) => symbols);
  }

  /** The entries whose word, in lower case, ends so. */
  endingIn(ending: string): readonly Entry[] {
    this.byEnd ??= new Map([["", [...this.entries]]]);
    const rest = ending.slice(1);
    // The words that end in the rest are sorted by the letter before it, all at once.
    if (!this.byEnd.has(ending) && !this.divided.has(rest)) {
      this.divided.add(rest);
      for (const entry of this.endingIn(rest)) {
        const key = wordKey(entry.headword);
        if (key.length > rest.length) appendTo(this.byEnd, key.slice(-ending.length), entry);
      }
    }
    return this.byEnd.get(ending) ?? [];
  }

  /** The share of words that have the character, in lower case. */
  shareWith(character: string): number {
    if (!this.counts) {
      const sample = this.sample(10_000);
      this.counts = {
        size: Math.max(1, sample.length),
        characters: Tally.of(sample.flatMap(({ headword }) => [...new Set(wordKey(headword))])),
      };
    }
    return this.counts.characters.count(character) / this.counts.size;
  }
}
