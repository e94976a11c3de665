import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { sequenceAt, type Ids } from "../../support/packed";
import { code, type RichText } from "../../support/rich-text";
import { counted } from "../../support/wording";
import type { Options } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { learnRules, type Corrections } from "./learn";
import { Prober, PROBES } from "./probes";
import { unitsOf } from "./units";
import { RuleWording } from "./wording";

export { CORRECTION_OPTIONS, type Corrections } from "./learn";

/** Rules that mend another learner's mistakes. An example's guess is a link for each letter, or `undefined` to skip it. */
export function learnCorrections(
  corpus: AlignedCorpus,
  guesses: readonly (Ids | undefined)[],
  options: Options = {},
): Corrections {
  const lessons = guesses.flatMap((guess, example) =>
    guess && isAligned(corpus, example)
      ? { example, guess, letters: sequenceAt(corpus.spellings, example), truth: sequenceAt(corpus.links, example) }
      : [],
  );
  return learnRules(unitsOf(corpus), corpus, lessons, options);
}

/** A rule changed the letter at `position`, which had the link `from`. */
export interface Firing {
  readonly rule: number;
  readonly position: number;
  readonly from: number;
}

export class Corrector {
  private readonly prober: Prober;
  private readonly rulesOfLetter: number[][];

  constructor(private readonly corrections: Corrections) {
    this.prober = new Prober(corrections.units);
    this.rulesOfLetter = Array.from(corrections.units.firstLinks, () => []);
    corrections.letters.forEach((letter, rule) => this.rulesOfLetter[letter].push(rule));
  }

  /** The guess after every rule, and the rules that changed it, in order. */
  apply(letters: readonly number[], guess: Ids): { links: number[]; fired: Firing[] } {
    const links = Array.from(guess);
    const fired: Firing[] = [];
    // How far each letter has got through its rules.
    const cursors = letters.map(() => 0);
    for (;;) {
      const values = this.prober.read(letters, links);
      let rule = Infinity;
      let positions: number[] = [];
      letters.forEach((letter, position) => {
        const rules = this.rulesOfLetter[letter];
        let at = cursors[position];
        while (at < rules.length && rules[at] <= rule && !this.fires(rules[at], values, position, links)) at++;
        if (at < rules.length && rules[at] < rule) [rule, positions] = [rules[at], []];
        if (rules[at] === rule) positions.push(position);
      });
      if (positions.length === 0) return { links, fired };
      for (const position of positions) {
        fired.push({ rule, position, from: links[position] });
        links[position] = this.corrections.links[rule];
      }
      // Rules after this one must see the word as it is now, even those that have been tried.
      letters.forEach((letter, i) => {
        while (this.rulesOfLetter[letter][cursors[i]] <= rule) cursors[i]++;
      });
    }
  }

  /** A list of the rules that fired, or nothing if none did. */
  explain(fired: readonly Firing[], formatter: SymbolFormatter): RichText[] {
    const wording = new RuleWording(this.corrections, formatter);
    const { starts } = this.corrections.supporters;
    const items = fired
      .filter(({ rule }, i) => rule !== fired[i - 1]?.rule)
      .map(({ rule, from }) => [
        `Rule ${rule + 1}, `,
        code(wording.notation(rule)),
        `: ${wording.meaning(rule, from)} (${counted(starts[rule + 1] - starts[rule], "word")})`,
      ]);
    return items.length === 0 ? [] : [{ kind: "list", items }];
  }

  private fires(rule: number, values: Int32Array, position: number, links: readonly number[]): boolean {
    const { starts, ids } = this.corrections.tests;
    for (let test = starts[rule]; test < starts[rule + 1]; test += 2) {
      if (values[position * PROBES.length + ids[test]] !== ids[test + 1]) return false;
    }
    return links[position] !== this.corrections.links[rule];
  }
}
