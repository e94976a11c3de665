import type { Ids } from "../../support/packed";
import type { Classing, Units } from "./units";

/** What a probe reads past the edge of the word, and as the class of a silent letter. */
export const NONE = -1;

/** One thing that a rule can ask about a letter's place. Offset 0 is the letter itself, with its link for a phone. */
export interface Probe {
  /** Phones and vowels are counted outwards from the letter's own, over any silent letters. */
  readonly reads: "letter" | "phone" | "vowel" | Classing;
  readonly offset: number;
}

const around = (reads: Probe["reads"], reach: number): Probe[] =>
  Array.from({ length: 2 * reach }, (_, i) => ({ reads, offset: i < reach ? i - reach : i - reach + 1 }));

export const PROBES: readonly Probe[] = [
  { reads: "phone", offset: 0 },
  { reads: "kind", offset: 0 },
  ...around("letter", 5),
  ...around("phone", 3),
  ...around("vowel", 2),
  ...around("kind", 3),
  ...around("voicing", 1),
  ...around("manner", 1),
];

/** The probe that reads a letter's present link. */
export const OWN_LINK = 0;

/** Answers every probe at every letter of a word. */
export class Prober {
  /** Probe p at letter i is `values[i * PROBES.length + p]`, until the next word is read. */
  values = new Int32Array(0);
  private readonly vowelClass: number;
  private readonly classesOfProbe: (readonly number[] | undefined)[];

  constructor(private readonly units: Units) {
    this.vowelClass = units.classNames.indexOf("vowel");
    const classes: Partial<Record<Probe["reads"], readonly number[]>> = units.classes;
    this.classesOfProbe = PROBES.map(({ reads }) => classes[reads]);
  }

  read(letters: Ids, links: Ids): Int32Array {
    const { starts, ids } = this.units.linkUnits;
    const { kind } = this.units.classes;
    if (this.values.length < letters.length * PROBES.length)
      this.values = new Int32Array(letters.length * PROBES.length);
    const [phones, vowels, phoneStarts, vowelStarts]: number[][] = [[], [], [0], [0]];
    for (let i = 0; i < links.length; i++) {
      for (let j = starts[links[i]]; j < starts[links[i] + 1]; j++) {
        phones.push(ids[j]);
        if (kind[ids[j]] === this.vowelClass) vowels.push(ids[j]);
      }
      phoneStarts.push(phones.length);
      vowelStarts.push(vowels.length);
    }
    for (let p = 0; p < PROBES.length; p++) {
      const { reads, offset } = PROBES[p];
      const classes = this.classesOfProbe[p];
      const tier = reads === "vowel" ? vowels : phones;
      const bounds = reads === "vowel" ? vowelStarts : phoneStarts;
      for (let i = 0; i < letters.length; i++) {
        let value: number;
        if (p === OWN_LINK) value = links[i];
        else if (reads === "letter") value = at(letters, i + offset);
        else if (offset === 0) value = bounds[i] < bounds[i + 1] ? tier[bounds[i]] : NONE;
        else value = at(tier, offset < 0 ? bounds[i] + offset : bounds[i + 1] + offset - 1);
        this.values[i * PROBES.length + p] = classes && value !== NONE ? classes[value] : value;
      }
    }
    return this.values;
  }
}

function at(sequence: Ids, index: number): number {
  return index >= 0 && index < sequence.length ? sequence[index] : NONE;
}
