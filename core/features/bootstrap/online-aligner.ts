import { MOST_LETTERS, MOST_PHONES_A_LETTER } from "../../align/em";
import { Tally } from "../../support/tally";

/** The phones of one letter, joined by tabs; empty for a silent letter. */
export type Chunk = string;

/** Before anything is known, the chance of a given chunk of no, one, two … phones. */
const SILENT = 0.02;
const ONE_PHONE = 0.02;
const EXTRA_PHONE = 0.01;
/** A phone that is written like the letter: all that there is to go by in the first words. */
const LOOK_ALIKE = 0.4;
/** The counts of a letter outweigh these guesses after so many words. */
const PRIOR_WEIGHT = 2;

/** Aligns one word at a time by the links counted so far, which need not know its letters or phones. */
export class OnlineAligner {
  private readonly chunks = new Map<string, Tally<Chunk>>();
  private readonly totals = new Tally<string>();

  /** `baseOf` strips a phone of its stress and tone, which do not matter here. */
  constructor(private readonly baseOf: (phone: string) => string) {}

  count(letter: string, phones: readonly string[], amount: number): void {
    const chunks = this.chunks.get(letter) ?? new Tally<Chunk>();
    this.chunks.set(letter, chunks);
    chunks.add(phones.map(this.baseOf).join("\t"), amount);
    this.totals.add(letter, amount);
  }

  /** The phones of each letter, as near to `expected` as they go; `undefined` for a word past the aligners' limits. */
  align(
    letters: readonly string[],
    phones: readonly string[],
    expected: readonly (Chunk | undefined)[],
  ): string[][] | undefined {
    const needed = Math.ceil(phones.length / letters.length);
    if (letters.length > MOST_LETTERS || phones.length === 0 || needed > MOST_PHONES_A_LETTER) return undefined;
    const most = Math.max(2, needed + 1);
    const bases = phones.map(this.baseOf);
    const row = phones.length + 1;
    const scores = new Float64Array((letters.length + 1) * row).fill(-Infinity);
    const widths = new Uint8Array(scores.length);
    const runs = Array.from({ length: row }, (_, j) =>
      Array.from({ length: Math.min(most + 1, row - j) }, (_, width) => bases.slice(j, j + width).join("\t")),
    );
    scores[0] = 0;
    letters.forEach((letter, i) => {
      const hint = expected[i] && expected[i].split("\t").map(this.baseOf).join("\t");
      for (let j = 0; j < row && scores[i * row + j] > -Infinity; j++) {
        runs[j].forEach((chunk, width) => {
          const score = scores[i * row + j] + (chunk === hint ? 0 : Math.log(this.chance(letter, chunk, width)));
          const cell = (i + 1) * row + j + width;
          // A tie goes to the earlier letter, as in the batch aligner.
          if (score < scores[cell] - 1e-9) return;
          scores[cell] = score;
          widths[cell] = width;
        });
      }
    });
    const aligned: string[][] = [];
    for (let i = letters.length, j = phones.length; i > 0; i--) {
      const width = widths[i * row + j];
      aligned.unshift(phones.slice(j - width, j));
      j -= width;
    }
    return aligned;
  }

  private chance(letter: string, chunk: Chunk, width: number): number {
    const single = looksAlike(letter, chunk) ? LOOK_ALIKE : ONE_PHONE;
    const prior = width === 0 ? SILENT : single * EXTRA_PHONE ** (width - 1);
    const count = this.chunks.get(letter)?.count(chunk) ?? 0;
    return (count + PRIOR_WEIGHT * prior) / (this.totals.count(letter) + PRIOR_WEIGHT);
  }
}

function looksAlike(letter: string, chunk: Chunk): boolean {
  return chunk.startsWith(letter) || chunk.startsWith(letter.toUpperCase());
}
