import { MOST_LETTERS } from "../../align/em";
import type { Analysis } from "../../analysis/analysis";
import { writerOf } from "../../lexicon/writer";
import { wordKey } from "../../support/text";
import { Coverage } from "./coverage";

/** The words of a list that a lexicon lacks, the most useful first. */
export class Suggester {
  private coverage = new Coverage([]);
  private left = 0;

  /** Of spellings that differ only in case or Unicode form, the first stands for all. */
  *prepare(analysis: Analysis, list: readonly string[]): Generator<void> {
    const words = new Map<string, string>();
    for (const word of list) {
      const key = wordKey(word);
      if (!words.has(key) && isSpokenWord(word) && isNew(analysis, word)) words.set(key, word);
      yield;
    }
    this.left = words.size;
    this.coverage = new Coverage([...words.values()]);
    yield* this.coverage.prepare(analysis.snapshot().entries.map(({ headword }) => headword));
  }

  /** How many words have yet to be taken. */
  get remaining(): number {
    return this.left;
  }

  /** Passes over words that have come into the lexicon by another way. */
  take(analysis: Analysis): string | undefined {
    for (let word; (word = this.coverage.take()) !== undefined;) {
      this.left--;
      if (isNew(analysis, word)) return word;
      this.cover(word);
    }
    return undefined;
  }

  /** Counts the word as transcribed. */
  cover(word: string): void {
    this.coverage.cover(word);
  }
}

/** At most `count` words, each chosen as if those before it had been transcribed. */
export function suggestWords(analysis: Analysis, list: readonly string[], count: number): string[] {
  const suggester = new Suggester();
  Array.from(suggester.prepare(analysis, list));
  const chosen: string[] = [];
  for (let word; chosen.length < count && (word = suggester.take(analysis)) !== undefined;) {
    chosen.push(word);
    suggester.cover(word);
  }
  return chosen;
}

function isNew(analysis: Analysis, word: string): boolean {
  return !writerOf(analysis.lexicon).hasWord(word) && analysis.lookUp(word).length === 0;
}

/** Numbers and punctuation teach nothing of a spelling. */
function isSpokenWord(word: string): boolean {
  return word.length <= MOST_LETTERS && /\p{L}/u.test(word) && !/\p{Cc}/u.test(word);
}
