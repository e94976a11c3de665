import { mixed } from "./hash";
import { sameSequence, sequenceAt, sequenceCount, type Packed } from "./packed";

/** Finds the repeats among packed sequences, by hashing. */
export class DistinctSequences {
  /** A sequence's index plus one. At most half are taken. */
  private readonly slots: Int32Array;
  private readonly hashes: Int32Array;

  constructor(private readonly sequences: Packed) {
    this.hashes = new Int32Array(sequenceCount(sequences));
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.hashes.length + 2)));
  }

  /** Of the sequences that have been asked about, the first that equals this one. */
  firstLike(index: number): number {
    const { sequences, slots, hashes } = this;
    const { starts, ids } = sequences;
    let hash = 0;
    for (let i = starts[index]; i < starts[index + 1]; i++) hash = mixed(hash, ids[i]);
    hashes[index] = hash;
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const other = (slots[slot & (slots.length - 1)] ||= index + 1) - 1;
      if (other === index) return index;
      if (hashes[other] === hash && sameSequence(sequenceAt(sequences, other), sequenceAt(sequences, index)))
        return other;
    }
  }
}
