import { graphemesOf } from "../../align/corpus";
import { Heap } from "../../support/heap";
import { IntList } from "../../support/int-list";
import { PairIndex } from "../../support/pair-index";

const LONGEST_GRAM = 4;
/** What is left of an n-gram's worth after each transcribed word that has it. */
const DIMINISHING = 0.1;
/** A long word teaches more, but is more work: its worth is divided by this power of its length. */
const LENGTH_COST = 0.25;
/** Past so many letters the worth falls steeply, or a stray sentence would always come first. */
const LONGEST_USUAL = 20;
/** Bounds the time of one choice from a very long list. */
const MOST_REVALUED = 3000;
const WORDS_A_STEP = 500;
const EDGE = 0;

interface Bid {
  readonly index: number;
  worth: number;
}

/**
 * Chooses words that show the most of a word list's spelling. A letter n-gram is worth the number of other words in the
 * list that have it, and less with every transcribed word that has it; a word is worth the sum of its n-grams.
 */
export class Coverage {
  private readonly grams = new PairIndex();
  private readonly worths: number[] = [];
  /** Word i has the n-grams in `wordGrams` from `starts[i]` up to `starts[i + 1]`. */
  private readonly wordGrams = new IntList();
  private readonly starts = [0];
  private readonly shares: number[] = [];
  private readonly bids = new Heap<Bid>(outbids);

  constructor(private readonly words: readonly string[]) {}

  /** Counts the list and what is transcribed already, pausing so that an editor can be answered. */
  *prepare(transcribed: Iterable<string>): Generator<void> {
    let count = 0;
    for (const word of this.words) {
      for (const gram of this.gramsOf(word, "intern")) {
        while (this.worths.length <= gram) this.worths.push(-1);
        this.worths[gram]++;
        this.wordGrams.push(gram);
      }
      this.starts.push(this.wordGrams.length);
      this.shares.push(Math.min(1, LONGEST_USUAL / word.length) ** 2 / (word.length + 1) ** LENGTH_COST);
      if (++count % WORDS_A_STEP === 0) yield;
    }
    for (const word of transcribed) {
      this.cover(word);
      if (++count % WORDS_A_STEP === 0) yield;
    }
    for (let index = 0; index < this.words.length; index++) {
      this.bids.push({ index, worth: this.worthOf(index) });
      if (++count % WORDS_A_STEP === 0) yield;
    }
  }

  /** Takes the word of most worth off the list. It counts as transcribed only once it is passed to `cover`. */
  take(): string | undefined {
    // Worths only fall, so an old bid is an upper bound, and few need to be made again.
    const revalued: Bid[] = [];
    let best: Bid | undefined;
    for (let bid; revalued.length < MOST_REVALUED && (bid = this.bids.pop());) {
      revalued.push(bid);
      if (best && outbids(best, bid)) break;
      bid.worth = this.worthOf(bid.index);
      if (!best || outbids(bid, best)) best = bid;
    }
    for (const bid of revalued) if (bid !== best) this.bids.push(bid);
    return best && this.words[best.index];
  }

  cover(word: string): void {
    for (const gram of this.gramsOf(word, "find")) this.worths[gram] *= DIMINISHING;
  }

  private worthOf(index: number): number {
    const { items } = this.wordGrams;
    let worth = 0;
    for (let at = this.starts[index]; at < this.starts[index + 1]; at++) worth += this.worths[items[at]];
    return worth * this.shares[index];
  }

  private gramsOf(word: string, lookUp: "intern" | "find"): Set<number> {
    const letters = [EDGE, ...graphemesOf(word).map((letter) => letter.codePointAt(0) ?? EDGE), EDGE];
    const grams = new Set<number>();
    for (let start = 0; start < letters.length; start++) {
      const end = Math.min(letters.length, start + LONGEST_GRAM);
      for (let at = start, gram = -1; at < end && (gram = this.grams[lookUp](gram, letters[at])) >= 0; at++)
        grams.add(gram);
    }
    return grams;
  }
}

/** Of equals, the earlier in the list. */
function outbids(one: Bid, other: Bid): boolean {
  return one.worth > other.worth || (one.worth === other.worth && one.index < other.index);
}
