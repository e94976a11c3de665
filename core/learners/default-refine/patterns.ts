import { IntList } from "../../support/int-list";

/** Stands for the edge of a word, `#` in the paper. */
export const BOUNDARY = -1;
/** Past the edge: no pattern reaches this far. */
export const OUTSIDE = -2;

/** The occurrences of one letter: instance i is `text[places[i]]`, and its class is the link `classes[i]`. */
export interface Instances {
  /** Words between boundaries, with OUTSIDE between one word's boundary and the next's. */
  readonly text: Int32Array;
  readonly places: Int32Array;
  readonly classes: Int32Array;
}

/**
 * Every context of a letter that could become a rule. A context whose instances all agree is not widened: a wider one
 * could gain no more, and would lose the tie.
 */
export class Patterns {
  readonly lefts = new IntList();
  readonly rights = new IntList();
  /** The commonest class among the pattern's instances; of equals, the lowest. */
  readonly bestClasses = new IntList();
  readonly bestCounts = new IntList();
  /** The pattern with one letter less on the right; -1 for one that has none there. */
  readonly parents = new IntList();
  /** The pattern's instances are `members[starts[p]..ends[p])`. */
  readonly starts = new IntList();
  readonly ends = new IntList();
  readonly members = new IntList();
  /** For each of `members`, the widest pattern of that left length that has it. */
  readonly widest = new IntList();
  private readonly classCounts: Int32Array;
  private readonly symbolCounts: Int32Array;
  private readonly scratch: Int32Array;

  constructor(
    private readonly instances: Instances,
    letterCount: number,
    classCount: number,
  ) {
    this.classCounts = new Int32Array(classCount);
    this.symbolCounts = new Int32Array(letterCount - OUTSIDE);
    this.scratch = new Int32Array(instances.places.length);
    const all = instances.places.map((_, instance) => instance);
    if (all.length > 0) this.widenLeft(all, 0, all.length, 0);
  }

  private widenLeft(order: Int32Array, from: number, to: number, left: number): void {
    const start = this.members.length;
    for (let i = from; i < to; i++) {
      this.members.push(order[i]);
      this.widest.push(-1);
    }
    if (this.widenRight(start, start + to - from, left, 0, -1)) return;
    this.partition(order, from, to, -left - 1, (first, end) => {
      this.widenLeft(order, first, end, left + 1);
    });
  }

  /** Returns whether the instances all agree. */
  private widenRight(from: number, to: number, left: number, right: number, parent: number): boolean {
    const { classCounts } = this;
    const { classes } = this.instances;
    const members = this.members.items;
    const pattern = this.lefts.length;
    let best = classes[members[from]];
    for (let i = from; i < to; i++) {
      const link = classes[members[i]];
      const count = ++classCounts[link];
      if (count > classCounts[best] || (count === classCounts[best] && link < best)) best = link;
    }
    const bestCount = classCounts[best];
    for (let i = from; i < to; i++) {
      classCounts[classes[members[i]]] = 0;
      this.widest.items[i] = pattern;
    }
    this.lefts.push(left);
    this.rights.push(right);
    this.bestClasses.push(best);
    this.bestCounts.push(bestCount);
    this.parents.push(parent);
    this.starts.push(from);
    this.ends.push(to);
    if (bestCount === to - from) return true;
    this.partition(members, from, to, right + 1, (first, end) => {
      this.widenRight(first, end, left, right + 1, pattern);
    });
    return false;
  }

  /** Sorts the instances by the symbol at `offset`, and visits each group that is still inside its word. */
  private partition(
    order: Int32Array,
    from: number,
    to: number,
    offset: number,
    visit: (from: number, to: number) => void,
  ): void {
    const { text, places } = this.instances;
    const { symbolCounts, scratch } = this;
    // All share the context so far, so one that has passed the boundary speaks for all.
    if (text[places[order[from]] + offset] === OUTSIDE) return;
    const symbols: number[] = [];
    for (let i = from; i < to; i++) {
      const symbol = text[places[order[i]] + offset] - OUTSIDE;
      if (symbolCounts[symbol]++ === 0) symbols.push(symbol);
      scratch[i - from] = order[i];
    }
    const cuts = [from];
    for (const symbol of symbols) {
      const start = cuts[cuts.length - 1];
      cuts.push(start + symbolCounts[symbol]);
      symbolCounts[symbol] = start;
    }
    for (let i = 0; i < to - from; i++) order[symbolCounts[text[places[scratch[i]] + offset] - OUTSIDE]++] = scratch[i];
    for (const symbol of symbols) symbolCounts[symbol] = 0;
    for (let group = 0; group < symbols.length; group++) visit(cuts[group], cuts[group + 1]);
  }
}
