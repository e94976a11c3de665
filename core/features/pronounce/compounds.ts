import type { Prediction } from "../../learners/predict";
import { Joiner } from "./joiner";
import { weighted } from "./mixture";
import { Vocabulary } from "./vocabulary";

const SHORTEST_PART = 4;
const SAMPLE = 6000;

/** Words written as one that are two listed words. */
export class Compounds {
  private joiner?: Joiner;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** The probability that is left over is that the word is not said as these parts. */
  predict(word: string): Prediction[] {
    const parts = this.partsOf(word);
    if (!parts) return [];
    this.joiner ??= new Joiner(
      this.vocabulary,
      this.vocabulary.sample(SAMPLE).flatMap(({ headword, symbols }) => {
        const own = this.partsOf(headword);
        return own ? [[symbols, own] as const] : [];
      }),
    );
    return weighted(this.joiner.joined(parts), this.joiner.reliability);
  }

  /** Of the cut nearest the middle. */
  private partsOf(word: string): (readonly string[])[] | undefined {
    const cuts = Array.from({ length: Math.max(0, word.length - 2 * SHORTEST_PART + 1) }, (_, i) => SHORTEST_PART + i);
    cuts.sort((a, b) => Math.abs(2 * a - word.length) - Math.abs(2 * b - word.length));
    for (const cut of cuts) {
      const first = this.vocabulary.pronunciations(word.slice(0, cut)).at(0);
      const second = first && this.vocabulary.pronunciations(word.slice(cut)).at(0);
      if (first && second) return [first, second];
    }
    return undefined;
  }
}
