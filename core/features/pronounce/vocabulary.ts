import { Analysis } from "../../analysis/analysis";
import type { Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { appendTo, Tally } from "../../support/tally";
import { wordKey } from "../../support/text";

/** The words that a lexicon and those it learns from list. */
export class Vocabulary {
  private all?: readonly Entry[];
  private byEnd?: Map<string, { key: string; entry: Entry }[]>;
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
  endingIn(ending: string): Entry[] {
    if (!this.byEnd) {
      this.byEnd = new Map();
      for (const entry of this.entries) {
        const key = wordKey(entry.headword);
        appendTo(this.byEnd, key.slice(-1), { key, entry });
      }
    }
    return (this.byEnd.get(ending.slice(-1)) ?? []).filter(({ key }) => key.endsWith(ending)).map(({ entry }) => entry);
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
