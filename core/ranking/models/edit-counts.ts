import { isAligned } from "../../align/aligned-corpus";
import { isSampled } from "../../align/folds";
import { difference } from "../../support/difference";
import { pack, sequenceAt, sequenceCount, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import type { JointModel } from "./joint-model";

const ENOUGH_EXAMPLES = 25_000;
/** In an edit, stands for no phone. */
export const NOTHING = -1;

/** How a sample of the lexicon departs from what is expected of it: `IH0` for `AH0` often, `M` for `K` never. */
export interface EditCountData {
  /** (expected phone, written phone) to an edit's id. */
  readonly edits: PairSlots;
  /** The ids of the edits that each example shows. */
  readonly shown: Packed;
  /** How often each phone occurs in the sample. */
  readonly phoneCounts: Int32Array;
  readonly exampleCount: number;
  /** 1 for each example that is in the sample. */
  readonly sampled: Uint8Array;
}

export function countEdits(joint: JointModel): EditCountData {
  const { corpus, alphabet, heldOut } = joint;
  const edits = new PairIndex();
  const shown = Array.from(corpus.folds, (): number[] => []);
  const phoneCounts = new Int32Array(corpus.phones.length);
  const sampled = new Uint8Array(corpus.folds.length);
  let exampleCount = 0;
  for (const [example, fold] of corpus.folds.entries()) {
    if (!isSampled(corpus.folds, example, ENOUGH_EXAMPLES) || !isAligned(corpus, example)) continue;
    const [letters, phones, links] = [corpus.spellings, corpus.pronunciations, corpus.links].map((all) =>
      sequenceAt(all, example),
    );
    exampleCount++;
    sampled[example] = 1;
    for (const phone of phones) phoneCounts[phone]++;
    const seen = new Set<number>();
    const { rivals } = heldOut.withoutInJoint(fold, () => joint.scan(letters, phones, links, 1));
    for (const { position, link, odds } of rivals) {
      if (odds <= 1 || seen.has(position)) continue;
      seen.add(position);
      for (const [expected, written] of editsBetween(alphabet.chunks[link], alphabet.chunks[links[position]])) {
        shown[example].push(edits.intern(expected, written));
      }
    }
  }
  return { edits, shown: pack(shown), phoneCounts, exampleCount, sampled };
}

/** The (expected, written) pairs of phones that differ, along a shortest way from one pronunciation to the other. */
export function editsBetween(expected: readonly number[], written: readonly number[]): [number, number][] {
  const { start, end, otherEnd } = difference(expected, written);
  const [rows, columns] = [end - start + 1, otherEnd - start + 1];
  const costs: number[] = [];
  const unlike = (i: number, j: number): number => +(expected[start + i - 1] !== written[start + j - 1]);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      costs.push(
        i === 0 || j === 0
          ? i + j
          : Math.min(costs[at - columns - 1] + unlike(i, j), costs[at - columns] + 1, costs[at - 1] + 1),
      );
    }
  }
  const edits: [number, number][] = [];
  for (let i = rows - 1, j = columns - 1; i + j > 0;) {
    const at = i * columns + j;
    if (i > 0 && j > 0 && costs[at] === costs[at - columns - 1] + unlike(i, j)) {
      if (unlike(i--, j--)) edits.push([expected[start + i], written[start + j]]);
    } else if (i > 0 && costs[at] === costs[at - columns] + 1) edits.push([expected[start + --i], NOTHING]);
    else edits.push([NOTHING, written[start + --j]]);
  }
  return edits.reverse();
}

/** The counts, with the held-out fold's own edits taken away. */
export class EditCounts {
  /** Edits an entry: near 0 where spelling tells all, near 1 in English. */
  readonly irregularity: number;
  private readonly edits: PairIndex;
  private readonly counts: Int32Array;
  private readonly phoneTotal: number;

  constructor(
    private readonly data: EditCountData,
    { heldOut }: JointModel,
  ) {
    const { edits, shown, phoneCounts, exampleCount } = data;
    this.edits = new PairIndex(edits);
    this.counts = new Int32Array(edits.size);
    this.phoneTotal = phoneCounts.reduce((a, b) => a + b, 0);
    this.irregularity = shown.ids.length / Math.max(1, exampleCount);
    const recount = (example: number, change: number): void => {
      for (let i = shown.starts[example]; i < shown.starts[example + 1]; i++) this.counts[shown.ids[i]] += change;
    };
    for (let example = 0; example < sequenceCount(shown); example++) recount(example, 1);
    heldOut.include(recount);
  }

  count(expected: number, written: number): number {
    const edit = this.edits.find(expected, written);
    return edit < 0 ? 0 : this.counts[edit];
  }

  /** Smoothed, so that an edit that was never seen has a rate too. */
  rate(expected: number, written: number): number {
    return (this.count(expected, written) + 0.2) / (this.occasions(expected) + 10);
  }

  /** How many chances the edit had. */
  occasions(expected: number): number {
    return expected === NOTHING ? this.phoneTotal : this.data.phoneCounts[expected];
  }

  share(phone: number): number {
    return (this.occasions(phone) + 1) / (this.phoneTotal + 1);
  }
}
