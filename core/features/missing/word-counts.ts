import { Analysis } from "../../analysis/analysis";
import { wordKey } from "../../support/text";
import { Tokenizer } from "./tokenizer";

/** Tags such as `[noise]`, `<unk>`, `{laugh}` and `++um++`. */
const NOISE = /\[[^\]\n]{0,80}\]|<[^>\n]{0,80}>|\{[^}\n]{0,80}\}|\+\+\S{1,80}\+\+|!SIL\b/g;
/** Tokens are divided into words once for each so many different ones. */
const TOKENS_AT_ONCE = 300_000;
const MOST_WORDS = 500_000;
const LONGEST_WORD = 100;
const SHORTEST_TYPO = 5;

export interface MissingWord {
  /** In its commonest case. */
  readonly word: string;
  readonly count: number;
}

export interface Coverage {
  readonly tokens: number;
  readonly coveredTokens: number;
  readonly words: number;
  readonly coveredWords: number;
}

/** Counts the words of any amount of text in bounded memory. */
export class WordCounts {
  /** How many tokens were of words so rare that they were let go to save memory. */
  forgotten = 0;
  private readonly tokenizer: Tokenizer;
  private readonly tokens = new Map<string, { count: number }>();
  private readonly words = new Map<string, { form: string; formCount: number; count: number }>();
  private letters?: readonly string[];

  constructor(private readonly analysis: Analysis) {
    this.tokenizer = new Tokenizer(analysis);
  }

  add(text: string): void {
    for (const token of text.replace(NOISE, " ").split(/\s+/)) {
      const counter = this.tokens.get(token);
      if (counter) counter.count++;
      else this.tokens.set(detached(token), { count: 1 });
    }
    if (this.tokens.size > TOKENS_AT_ONCE) this.settle();
  }

  countOf(word: string): number {
    this.settle();
    return this.words.get(keyOf(word))?.count ?? 0;
  }

  /** Commonest first. */
  missing(): MissingWord[] {
    this.settle();
    const unlisted = [...this.words].filter(([, { form }]) => !this.tokenizer.isListed(form));
    return unlisted
      .sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1))
      .map(([, { form, count }]) => ({ word: form, count }));
  }

  coverage(missing = this.missing()): Coverage {
    const sum = (all: Iterable<{ count: number }>): number => [...all].reduce((total, { count }) => total + count, 0);
    const tokens = sum(this.words.values());
    return {
      tokens: tokens + this.forgotten,
      coveredTokens: tokens - sum(missing),
      words: this.words.size,
      coveredWords: this.words.size - missing.length,
    };
  }

  /** A listed word one slip away, if the text has it more often or the slip is one that typists make most. */
  meantBy({ word, count }: MissingWord): string | undefined {
    const key = keyOf(word);
    if (key.length < SHORTEST_TYPO - 2 || /[^\p{L}\p{M}]/u.test(key)) return undefined;
    const cuts = Array.from({ length: key.length }, (_, i) => [key.slice(0, i), key.slice(i)]);
    const swaps = cuts.map(([a, b]) => a + b.slice(1, 2) + b[0] + b.slice(2));
    const doublings = cuts.flatMap(([a, b]) => [a + b[0] + b, ...(a.endsWith(b[0]) ? [a + b.slice(1)] : [])]);
    const letters = (this.letters ??= [...new Set([...this.words.keys()].slice(0, 2000).join(""))].slice(0, 60));
    // A letter more or less at the end makes another word.
    const others =
      key.length < SHORTEST_TYPO
        ? []
        : cuts
            .slice(0, -1)
            .flatMap(([a, b]) => [
              a + b.slice(1),
              ...letters.flatMap((letter) => [a + letter + b, a + letter + b.slice(1)]),
            ]);
    const frequency = (other: string): number => this.words.get(other)?.count ?? 0;
    const used = [...swaps, ...doublings, ...others]
      .filter((other) => frequency(other) > count)
      .sort((a, b) => frequency(b) - frequency(a));
    const usual = key.length >= SHORTEST_TYPO && count <= 2 ? [...swaps, ...doublings] : [];
    return [...used, ...usual].map((other) => this.analysis.lookUp(other).at(0)?.headword).find(Boolean);
  }

  private settle(): void {
    if (this.tokens.size === 0) return;
    for (const [token, { count }] of this.tokens) {
      for (const form of this.tokenizer.wordsOf(token)) {
        if (form.length > LONGEST_WORD) continue;
        const word = this.words.get(keyOf(form)) ?? { form, formCount: 0, count: 0 };
        this.words.set(keyOf(form), word);
        word.count += count;
        if (form === word.form) word.formCount += count;
        else if (count > word.formCount || (count === word.formCount && form === form.toLowerCase()))
          Object.assign(word, { form, formCount: count });
      }
    }
    this.tokens.clear();
    for (let least = 2; this.words.size > MOST_WORDS + this.analysis.lexicon.entryCount; least *= 2) {
      for (const [key, { count }] of this.words) {
        if (count >= least || this.analysis.lexicon.lookUp(key).length > 0) continue;
        this.words.delete(key);
        this.forgotten += count;
      }
    }
  }
}

function keyOf(word: string): string {
  return wordKey(word).replace(/[’ʼ]/g, "'");
}

/** A slice would keep the whole chunk that it was cut from in memory. */
function detached(token: string): string {
  return token.length > 12 ? Array.from(token).join("") : token;
}
