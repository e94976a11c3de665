import { groupByKey, pack, sequenceAt, sequenceCount, type Ids, type Packed } from "../../support/packed";
import type { Options } from "../learner";
import { choiceOf, countOf } from "../options";
import { EDIT, linkCosts } from "./costs";
import { OWN_LINK, Prober, PROBES } from "./probes";
import { Proposals, type Transformation } from "./proposals";
import { templatesFor } from "./templates";
import type { Units } from "./units";
import type { Corpus } from "../../align/corpus";
import { Realigner } from "./realign";

/** Transformations, in the order in which they are applied. */
export interface Corrections {
  readonly units: Units;
  readonly letters: Int32Array;
  readonly tests: Packed;
  readonly links: Int32Array;
  /** The examples that each rule changed. */
  readonly supporters: Packed;
  /** For each letter, the examples in which the first guess for it is right. */
  readonly rightAtFirst: Packed;
  /** Of the letters that each rule changed, the share that it made right, by Laplace's rule of succession. */
  readonly precisions: Float32Array;
}

/** A word to learn from, with a link for each letter. */
export interface Lesson {
  readonly example: number;
  readonly letters: Ids;
  readonly guess: Ids;
  readonly truth: Ids;
}

export const CORRECTION_OPTIONS = {
  context: "the most neighbours that a rule may look at (6)",
  features: "whether rules may name classes of phones: yes or no",
  gain: "the fewest edits that a rule must save (1)",
  rules: "the most rules to learn",
  scoring:
    "letters, aligned to align each guess with the truth anew, or plain for that without phonetic ties (letters)",
};

/** Section 4.1.4: takes the rule that lowers the error most, applies it, and goes on until no rule helps. */
export function learnRules(
  units: Units,
  { bases, sounds }: Pick<Corpus, "bases" | "sounds">,
  lessons: readonly Lesson[],
  options: Options,
): Corrections {
  const context = Math.min(countOf(options, "context", 6), 10);
  const templates = templatesFor(context, choiceOf(options, "features", ["yes", "no"]) === "yes");
  const [leastGain, most] = [EDIT * countOf(options, "gain", 1), countOf(options, "rules", Infinity)];
  const costs = linkCosts(units, bases);
  const firstSiblings = new Int32Array(costs.length);
  units.firstLinks.forEach((first, letter) => firstSiblings.fill(first, first, units.firstLinks[letter + 1]));
  const proposals = new Proposals(templates, costs, firstSiblings, leastGain);
  const scoring = choiceOf(options, "scoring", ["letters", "aligned", "plain"]);
  const realigner =
    scoring === "letters" ? undefined : new Realigner(units, bases, scoring === "aligned" ? sounds : undefined);
  const state = new State(units, lessons, costs, proposals, realigner);

  const rules: Transformation[] = [];
  const supporters: number[][] = [];
  const precisions: number[] = [];
  for (let rule = proposals.best(); rule && rules.length < most; rule = proposals.best()) {
    const { words, precision } = state.apply(rule);
    rules.push(rule);
    supporters.push(words.map((word) => lessons[word].example));
    precisions.push(precision);
  }
  const rightAtFirst = Array.from(units.firstLinks.subarray(1), (): number[] => []);
  for (const { example, letters, guess, truth } of lessons) {
    letters.forEach((letter, i) => {
      if (guess[i] === truth[i] && rightAtFirst[letter].at(-1) !== example) rightAtFirst[letter].push(example);
    });
  }
  return {
    units,
    rightAtFirst: pack(rightAtFirst),
    letters: Int32Array.from(rules, ({ letter }) => letter),
    tests: pack(rules.map(({ tests }) => tests)),
    links: Int32Array.from(rules, ({ link }) => link),
    supporters: pack(supporters),
    precisions: Float32Array.from(precisions),
  };
}

const EVERY_PROBE = -1;

/** The present guess for every word. A site is one letter of one word. */
class State {
  private readonly spellings: Packed;
  private readonly guesses: Packed;
  private readonly truths: Int32Array;
  private readonly wordOfSite: Int32Array;
  private readonly sitesByLetter: Packed;
  /** What each probe reads at each site, with a letter's sites side by side, so that a rule's are found in one sweep. */
  private readonly columns: Int32Array[];
  private readonly rowOfSite: Int32Array;
  private readonly prober: Prober;
  private readonly row = new Int32Array(PROBES.length);

  constructor(
    private readonly units: Units,
    private readonly lessons: readonly Lesson[],
    private readonly costs: readonly Float64Array[],
    private readonly proposals: Proposals,
    private readonly realigner?: Realigner,
  ) {
    this.spellings = pack(lessons.map(({ letters }) => letters));
    this.guesses = pack(lessons.map(({ guess }) => guess));
    this.truths = pack(lessons.map(({ truth }) => truth)).ids;
    const { starts, ids } = this.spellings;
    this.sitesByLetter = groupByKey(ids, units.firstLinks.length - 1);
    this.rowOfSite = new Int32Array(ids.length);
    this.sitesByLetter.ids.forEach((site, row) => (this.rowOfSite[site] = row));
    this.wordOfSite = new Int32Array(ids.length);
    this.columns = PROBES.map(() => new Int32Array(ids.length));
    this.prober = new Prober(units);
    for (let word = 0; word < sequenceCount(this.spellings); word++) {
      this.wordOfSite.fill(word, starts[word], starts[word + 1]);
      this.rescore(word, false);
    }
  }

  /** Changes all the rule's sites at once, so its gain is exactly what was counted and learning must end. */
  apply({ letter, tests, link }: Transformation): { words: number[]; precision: number } {
    const { columns, sitesByLetter } = this;
    const words: number[] = [];
    let [changed, right] = [0, 0];
    const [column, value] = [columns[tests[tests.length - 2]], tests[tests.length - 1]];
    for (let row = sitesByLetter.starts[letter], end = sitesByLetter.starts[letter + 1]; row < end; row++) {
      if (column[row] !== value) continue;
      let test = 0;
      while (test < tests.length && columns[tests[test]][row] === tests[test + 1]) test += 2;
      if (test < tests.length || columns[OWN_LINK][row] === link) continue;
      const site = sitesByLetter.ids[row];
      this.guesses.ids[site] = link;
      changed++;
      if (this.truths[site] === link) right++;
      if (words.at(-1) !== this.wordOfSite[site]) words.push(this.wordOfSite[site]);
    }
    for (const word of words) this.rescore(word, true);
    return { words, precision: (right + 1) / (changed + 2) };
  }

  /** Moves the word's letters out of the contexts that they have left, and into their new ones. */
  private rescore(word: number, wasCounted: boolean): void {
    const { columns, row } = this;
    const letters = sequenceAt(this.spellings, word);
    const guess = sequenceAt(this.guesses, word);
    const values = this.prober.read(letters, guess);
    // Aligning anew can only lower the error further, so learning still ends.
    const { truth: given } = this.lessons[word];
    const truth = this.realigner?.align(letters, guess, given) ?? given;
    for (let i = 0; i < letters.length; i++) {
      const site = this.spellings.starts[word] + i;
      const [at, from] = [this.rowOfSite[site], i * PROBES.length];
      let moved = wasCounted && truth[i] === this.truths[site] ? 0 : EVERY_PROBE;
      for (let p = 0; p < row.length; p++) if ((row[p] = columns[p][at]) !== values[from + p]) moved |= 1 << p;
      if (moved === 0) continue;
      // A new link has a new error, in every context.
      if (moved & (1 << OWN_LINK)) moved = EVERY_PROBE;
      if (wasCounted) this.count(site, moved, -1);
      this.truths[site] = truth[i];
      for (let p = 0; p < row.length; p++) columns[p][at] = row[p] = values[from + p];
      this.count(site, moved, 1);
    }
  }

  private count(site: number, mask: number, sign: number): void {
    const [letter, truth] = [this.spellings.ids[site], this.truths[site]];
    const error = this.costs[this.row[OWN_LINK]][truth - this.units.firstLinks[letter]];
    this.proposals.count(letter, this.row, truth, error, mask, sign);
  }
}
