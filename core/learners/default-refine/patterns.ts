import { IntList } from "../../support/int-list";

/** Stands for the edge of a word, `#` in the paper. */
export const BOUNDARY = -1;
/** Past the edge: no pattern reaches this far. */
export const OUTSIDE = -2;
/** In a context, any letter of the group. */
export const [VOWELS, CONSONANTS] = [-3, -4];

/** A context with a group in it has no more symbols than this, as their number doubles with each. */
const WIDEST_GROUPED = 4;

/** The bit that says that a pattern has a group, not a letter, at `offset`. */
function groupBit(offset: number): number {
  return Math.abs(offset) <= WIDEST_GROUPED ? 1 << (offset + WIDEST_GROUPED) : 0;
}

/** The occurrences of one letter: instance i is `text[places[i]]`, and its class is the link `classes[i]`. */
export interface Instances {
  /** Words between boundaries, with OUTSIDE between one word's boundary and the next's. */
  readonly text: Int32Array;
  /** The same with each letter's group in its place, if contexts may have groups. */
  readonly groupText?: Int32Array;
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
  /** The `groupBit` of each of its groups. */
  readonly groupings = new IntList();
  /** The commonest class among the pattern's instances; of equals, the lowest. */
  readonly bestClasses = new IntList();
  readonly bestCounts = new IntList();
  /** The pattern with one letter less on the right; -1 for one that has none there, or ends in a group. */
  readonly parents = new IntList();
  /** The pattern's instances are `members[starts[p]..ends[p])`. */
  readonly starts = new IntList();
  readonly ends = new IntList();
  readonly members = new IntList();
  /** For each of `members`, the widest pattern that has it; the others are that one's parents. */
  readonly widest = new IntList();
  private readonly classCounts: Int32Array;
  private readonly symbolCounts: Int32Array;
  private readonly scratch: Int32Array;
  private readonly scratchSymbols: Int32Array;

  constructor(
    private readonly instances: Instances,
    letterCount: number,
    classCount: number,
  ) {
    this.classCounts = new Int32Array(classCount);
    this.symbolCounts = new Int32Array(letterCount - CONSONANTS);
    this.scratch = new Int32Array(instances.places.length);
    this.scratchSymbols = new Int32Array(instances.places.length);
    const all = instances.places.map((_, instance) => instance);
    if (all.length > 0) this.widenLeft(all, 0, all.length, 0, 0);
  }

  /** The letter, group or boundary that a pattern has at `offset` from its own letter. */
  symbolAt(pattern: number, offset: number): number {
    const { text, groupText, places } = this.instances;
    const symbols = groupText && this.groupings.items[pattern] & groupBit(offset) ? groupText : text;
    return symbols[places[this.members.items[this.starts.items[pattern]]] + offset];
  }

  private widenLeft(order: Int32Array, from: number, to: number, left: number, grouping: number): void {
    const start = this.enrol(order, from, to);
    if (this.widenRight(start, start + to - from, left, 0, grouping, -1)) return;
    const { text, groupText } = this.instances;
    if (grouping !== 0 && left === WIDEST_GROUPED) return;
    this.partition(text, order, from, to, -left - 1, (first, end) => {
      this.widenLeft(order, first, end, left + 1, grouping);
    });
    if (!groupText || left >= WIDEST_GROUPED) return;
    this.partition(groupText, order, from, to, -left - 1, (first, end, group) => {
      if (group !== BOUNDARY) this.widenLeft(order, first, end, left + 1, grouping | groupBit(-left - 1));
    });
  }

  /** Copies instances to the end of `members`, and returns where they start. */
  private enrol(order: Int32Array, from: number, to: number): number {
    for (let i = from; i < to; i++) {
      this.members.push(order[i]);
      this.widest.push(-1);
    }
    return this.members.length - (to - from);
  }

  /** Returns whether the instances all agree. */
  private widenRight(from: number, to: number, left: number, right: number, grouping: number, parent: number): boolean {
    const { classCounts } = this;
    const { classes, text, groupText } = this.instances;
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
    this.groupings.push(grouping);
    this.bestClasses.push(best);
    this.bestCounts.push(bestCount);
    this.parents.push(parent);
    this.starts.push(from);
    this.ends.push(to);
    if (bestCount === to - from) return true;
    if (grouping !== 0 && left + right === WIDEST_GROUPED) return false;
    this.partition(text, members, from, to, right + 1, (first, end) => {
      this.widenRight(first, end, left, right + 1, grouping, pattern);
    });
    if (!groupText || left + right >= WIDEST_GROUPED) return false;
    // Groups divide the same instances another way, so they need a copy.
    const order = this.members.items.slice(from, to);
    this.partition(groupText, order, 0, order.length, right + 1, (first, end, group) => {
      if (group === BOUNDARY) return;
      const start = this.enrol(order, first, end);
      this.widenRight(start, start + end - first, left, right + 1, grouping | groupBit(right + 1), -1);
    });
    return false;
  }

  /** Sorts the instances by the symbol at `offset`, and visits each part that is still inside its word. */
  private partition(
    text: Int32Array,
    order: Int32Array,
    from: number,
    to: number,
    offset: number,
    visit: (from: number, to: number, symbol: number) => void,
  ): void {
    const { places } = this.instances;
    const { symbolCounts, scratch, scratchSymbols } = this;
    // All share the context so far, so one that has passed the boundary speaks for all.
    if (text[places[order[from]] + offset] === OUTSIDE) return;
    const symbols: number[] = [];
    for (let i = from; i < to; i++) {
      const symbol = text[places[order[i]] + offset] - CONSONANTS;
      if (symbolCounts[symbol]++ === 0) symbols.push(symbol);
      scratch[i - from] = order[i];
      scratchSymbols[i - from] = symbol;
    }
    const cuts = [from];
    for (const symbol of symbols) {
      const start = cuts[cuts.length - 1];
      cuts.push(start + symbolCounts[symbol]);
      symbolCounts[symbol] = start;
    }
    for (let i = 0; i < to - from; i++) order[symbolCounts[scratchSymbols[i]]++] = scratch[i];
    for (const symbol of symbols) symbolCounts[symbol] = 0;
    for (let i = 0; i < symbols.length; i++) visit(cuts[i], cuts[i + 1], symbols[i] + CONSONANTS);
  }
}
