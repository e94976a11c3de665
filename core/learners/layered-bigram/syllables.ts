import { Tally } from "../../support/tally";
import { CODA, NUCLEUS, ONSET } from "./column";
import type { Terminal } from "./terminals";

/** A cluster that begins fewer of the words is taken for a foreign one. */
const LEAST_ONSET_SHARE = 1 / 2500;

export interface SyllablePlace {
  readonly part: number;
  readonly stress: number;
}

/** Divides words by maximal onset. An onset is whatever the lexicon's words begin with. */
export class Syllabifier {
  private readonly onsets = new Tally<string>();
  private readonly leastCount: number;

  constructor(words: readonly (readonly Terminal[])[]) {
    this.leastCount = words.length * LEAST_ONSET_SHARE;
    for (const word of words) {
      const nucleus = word.findIndex(({ isVowel }) => isVowel);
      if (nucleus > 0) this.onsets.add(keyOf(word.slice(0, nucleus)));
    }
  }

  placesOf(word: readonly Terminal[]): SyllablePlace[] {
    const nuclei = [...word.keys()].filter((i) => word[i].isVowel);
    const starts = [0, ...nuclei.slice(1).map((nucleus, i) => this.onsetStart(word, nuclei[i] + 1, nucleus))];
    return starts.flatMap((start, i) => {
      const syllable = word.slice(start, starts[i + 1]);
      const stress = syllable.find((terminal) => terminal.stress >= 0)?.stress ?? 0;
      const nucleus = (nuclei.at(i) ?? Infinity) - start;
      return syllable.map((_, at) => ({ part: at < nucleus ? ONSET : at > nucleus ? CODA : NUCLEUS, stress }));
    });
  }

  private onsetStart(word: readonly Terminal[], from: number, nucleus: number): number {
    // A stress mark on a consonant is the lexicon's own word on where the syllable starts.
    for (let start = from; start < nucleus; start++) if (word[start].stress > 0) return start;
    for (let start = from; start < nucleus; start++)
      if (this.onsets.count(keyOf(word.slice(start, nucleus))) > this.leastCount) return start;
    return nucleus;
  }
}

function keyOf(cluster: readonly Terminal[]): string {
  return cluster.map(({ basesLabel }) => basesLabel).join();
}
