import { mixed } from "../../support/hash";
import { IntList } from "../../support/int-list";
import { sequenceAt } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import type { EditCountData } from "./edit-counts";
import type { JointModel } from "./joint-model";

const EDGE = -1;
/** A run of letters says little until about so many words have it. */
const SMOOTHING = 4;

/**
 * How much a spelling is like those of the lexicon's irregular words. Loans and foreign names share runs of letters,
 * and their exceptions recur; a slip falls on an ordinary spelling.
 */
export class Loans {
  private readonly runs = new PairIndex();
  /** For each run: in how many sampled words it stands, and in how many irregular ones. */
  private readonly counts = new IntList();
  private readonly share: number;

  constructor({ shown, sampled }: EditCountData, { corpus, heldOut }: JointModel) {
    const isIrregular = (example: number): boolean => shown.starts[example] < shown.starts[example + 1];
    const recount = (example: number, change: number): void => {
      if (!sampled[example]) return;
      forEachRun(sequenceAt(corpus.spellings, example), (start, last) => {
        const id = this.runs.intern(start, last);
        while (this.counts.length < 2 * this.runs.size) this.counts.push(0);
        this.counts.items[2 * id] += change;
        if (isIrregular(example)) this.counts.items[2 * id + 1] += change;
      });
    };
    let [all, irregular] = [2, 1];
    for (let example = 0; example < sampled.length; example++) {
      recount(example, 1);
      all += sampled[example];
      irregular += +isIrregular(example);
    }
    this.share = irregular / all;
    heldOut.include(recount);
  }

  /** For each run of two and of three letters, the log of how much oftener than usual its words are irregular. */
  logRatios(letters: readonly number[]): number[] {
    const ratios: number[] = [];
    forEachRun(letters, (start, last) => {
      const id = this.runs.find(start, last);
      const [all, irregular] = id < 0 ? [0, 0] : [this.counts.items[2 * id], this.counts.items[2 * id + 1]];
      ratios.push(Math.log((irregular / this.share + SMOOTHING) / (all + SMOOTHING)));
    });
    return ratios;
  }
}

function forEachRun(letters: readonly number[], visit: (start: number, last: number) => void): void {
  for (let at = 0; at <= letters.length; at++) {
    const [before, last] = [at > 0 ? letters[at - 1] : EDGE, letters.at(at) ?? EDGE];
    visit(before, last);
    if (at > 0) visit(mixed(mixed(1, at > 1 ? letters[at - 2] : EDGE), before), last);
  }
}
