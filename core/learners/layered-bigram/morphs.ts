import { Tally } from "../../support/tally";
import { PREFIX, ROOT, SAME, SUFFIX } from "./column";
import type { Terminal } from "./terminals";

/** Both in terminals. */
const [LEAST_ROOT, LONGEST_AFFIX] = [3, 4];
const LEAST_STEMS = 3;
const LEAST_STEMS_A_WORD = 1 / 2000;
/** An affix leaves a listed word behind at least this often, relative to the affix with the most stems. */
const LEAST_YIELD = 0.5;

/** Divides words into prefixes, a root and suffixes. An affix is what often turns one listed word into another. */
export class MorphFinder {
  private readonly prefixes: Affixes;
  private readonly suffixes: Affixes;

  constructor(words: readonly (readonly Terminal[])[]) {
    const keys = new Set(words.map(keyOf));
    this.suffixes = new Affixes(keys, true);
    this.prefixes = new Affixes(keys, false, this.suffixes.bestYield);
  }

  /** For each terminal, the kind of morph that it opens, or SAME. */
  labelsOf(word: readonly Terminal[]): number[] {
    const key = keyOf(word);
    const labels = word.map(() => SAME);
    const isRoot = (from: number, to: number): boolean => word.slice(from, to).some(({ isVowel }) => isVowel);
    let [start, end] = [0, word.length];
    for (;;) {
      // Keys hide silent letters, but the `ss` of `kindness` is not the suffix `s`.
      const length = this.suffixes.lengthIn(key.slice(0, end), word[end - 1].letters.length > 1 ? 2 : 1);
      if (length === 0 || !isRoot(0, end - length)) break;
      end -= length;
      labels[end] = SUFFIX;
    }
    for (;;) {
      const length = this.prefixes.lengthIn(key.slice(start, end));
      if (length === 0 || !isRoot(start + length, end)) break;
      labels[start] = PREFIX;
      start += length;
    }
    labels[start] = ROOT;
    return labels;
  }
}

/** The affixes of one end of the word. */
class Affixes {
  readonly bestYield: number;
  /** Of the words that have each affix, the share that are a listed word without it. */
  private readonly yields = new Map<string, number>();

  constructor(
    private readonly words: ReadonlySet<string>,
    private readonly atEnd: boolean,
    rivalYield = 0,
  ) {
    const [bearers, stems] = [new Tally<string>(), new Tally<string>()];
    for (const word of words) {
      for (const [affix, stem] of this.cuts(word)) {
        bearers.add(affix);
        if (words.has(stem)) stems.add(affix);
      }
    }
    const yieldOf = (affix: string): number => stems.count(affix) / (bearers.count(affix) || 1);
    this.bestYield = Math.max(rivalYield, yieldOf(stems.commonest() ?? ""));
    for (const [affix, count] of stems) {
      const isCommon = count >= Math.max(LEAST_STEMS, words.size * LEAST_STEMS_A_WORD);
      if (isCommon && yieldOf(affix) >= LEAST_YIELD * this.bestYield) this.yields.set(affix, yieldOf(affix));
    }
  }

  /** Of the outermost affix, or 0: the shortest that leaves a listed word, else the one that most often does. */
  lengthIn(word: string, shortest = 1): number {
    let [best, most] = [0, 0];
    for (const [affix, stem] of this.cuts(word)) {
      const share = this.yields.get(affix);
      if (share === undefined || affix.length < shortest) continue;
      if (this.words.has(stem)) return affix.length;
      if (share > most) [best, most] = [affix.length, share];
    }
    return best;
  }

  private *cuts(word: string): Generator<[affix: string, stem: string]> {
    for (let length = 1; length <= Math.min(LONGEST_AFFIX, word.length - LEAST_ROOT); length++)
      yield this.atEnd ? [word.slice(-length), word.slice(0, -length)] : [word.slice(0, length), word.slice(length)];
  }
}

/** One character a terminal. */
function keyOf(word: readonly Terminal[]): string {
  return word.map(({ kinLabel }) => String.fromCharCode(kinLabel)).join("");
}
