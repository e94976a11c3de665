import { EDGE, START, type Column } from "./column";
import type { Terminal } from "./terminals";

const NO_TERMINAL = { phonesLabel: EDGE, classLabel: EDGE };

/** For each layer, from the bottom up, the facts from which its next label is predicted, the most telling first. */
export class History {
  private readonly ofLetters: number[];
  private readonly ofPhones: number[];
  private readonly ofPart: number[];
  private readonly ofStress: number[];
  private readonly ofMorph: number[];

  /** `reach` is how many columns are seen. All but `left` show only their terminals. */
  constructor(terminals: readonly Terminal[], left: Column, reach: number) {
    const { phonesLabel, classLabel } = left === START ? NO_TERMINAL : terminals[left.terminal];
    const { part, terminal } = left;
    const stress = 2 * left.stress + +left.pastPrimary;
    const morph = 2 * left.morph + +left.opensMorph;
    const earlier: number[] = [];
    for (let column = left.left; column && earlier.length < reach - 1; column = column.left)
      earlier.push(column.terminal);
    const lower = [4 * stress + part, classLabel, phonesLabel, terminal, morph, ...earlier];
    // Each 0 holds a place for what the new column already has.
    this.ofLetters = lower;
    this.ofPhones = [0, ...lower];
    this.ofPart = [part, 0, classLabel, phonesLabel, terminal, 8 * stress + morph, ...earlier];
    this.ofStress = [stress, 0, morph, terminal, ...earlier];
    this.ofMorph = [left.morph, 0, morph, terminal, ...earlier];
  }

  letters(): readonly number[] {
    return this.ofLetters;
  }

  phones({ lettersLabel }: Terminal): readonly number[] {
    this.ofPhones[0] = lettersLabel;
    return this.ofPhones;
  }

  part({ phonesLabel }: Terminal): readonly number[] {
    this.ofPart[1] = phonesLabel;
    return this.ofPart;
  }

  stress({ phonesLabel }: Terminal): readonly number[] {
    this.ofStress[1] = phonesLabel;
    return this.ofStress;
  }

  morph(terminal: number, part: number): readonly number[] {
    this.ofMorph[1] = 3 * terminal + part;
    return this.ofMorph;
  }
}
