/** A `PairIndex` as plain data. Each slot is three integers: the pair, and its id plus one. */
export interface PairSlots {
  readonly slots: Int32Array;
  readonly size: number;
}

/** Numbers pairs of integers in order of arrival. With (parent, label) pairs it is a trie. */
export class PairIndex implements PairSlots {
  slots: Int32Array;
  size: number;
  private mask: number;

  constructor(data?: PairSlots) {
    this.slots = data?.slots ?? new Int32Array(3 * 1024);
    this.size = data?.size ?? 0;
    this.mask = this.slots.length / 3 - 1;
  }

  /** The pair's id, or -1. */
  find(a: number, b: number): number {
    return this.slots[this.probe(a, b) + 2] - 1;
  }

  intern(a: number, b: number): number {
    const at = this.probe(a, b);
    const { slots } = this;
    if (slots[at + 2] > 0) return slots[at + 2] - 1;
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = ++this.size;
    if (2 * this.size > this.mask) this.grow();
    return this.size - 1;
  }

  /** The two members of every pair, by id. */
  pairs(): [Int32Array, Int32Array] {
    const { slots } = this;
    const firsts = new Int32Array(this.size);
    const seconds = new Int32Array(this.size);
    for (let at = 0; at < slots.length; at += 3) {
      if (slots[at + 2] === 0) continue;
      firsts[slots[at + 2] - 1] = slots[at];
      seconds[slots[at + 2] - 1] = slots[at + 1];
    }
    return [firsts, seconds];
  }

  private probe(a: number, b: number): number {
    const { slots, mask } = this;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    this.mask = 2 * this.mask + 1;
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const at = this.probe(old[from], old[from + 1]);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
      slots[at + 2] = old[from + 2];
    }
  }
}
