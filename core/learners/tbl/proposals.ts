import { Heap } from "../../support/heap";
import { IntList } from "../../support/int-list";
import { PairIndex } from "../../support/pair-index";
import { NONE } from "./probes";
import type { Template } from "./templates";

/** Where `letter` passes the tests, give it `link`. */
export interface Transformation {
  readonly letter: number;
  /** A probe, the value that it must read, the next probe … */
  readonly tests: readonly number[];
  readonly link: number;
}

/** A context's record. Its fields lie together because learning spends its time waiting for memory. */
const [PARENT, LABEL, ERROR, QUEUED_GAIN, IS_TOUCHED, FIRST_CELL, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/** A queue entry is one number: gain, then generality, then context. */
const [TEMPLATES, CONTEXTS, MOST_GAIN] = [2 ** 7, 2 ** 27, 2 ** 19 - 1];

/**
 * The contextual frequencies of section 4.1.7. Each context knows the error of the letters that are in it now, and
 * which links they should have, so that a rule's gain needs no look at any word.
 */
export class Proposals {
  /** A trie, in which a context is its parent with a label: a template and the value of its probe. */
  private readonly trie = new PairIndex();
  private readonly records = new IntList();
  /** Each context heads a linked list of cells of three integers: a true link, its count, the next cell. */
  private readonly cells = new IntList();
  private readonly touched = new IntList();
  private readonly queue = new Heap<number>((a, b) => a > b);
  private readonly path: Int32Array;
  private bestLink = -1;

  constructor(
    private readonly templates: readonly Template[],
    private readonly costs: readonly Float64Array[],
    /** For each link, the first link of its letter. */
    private readonly firstSiblings: Int32Array,
    private readonly leastGain: number,
  ) {
    this.path = new Int32Array(templates.length);
  }

  /** Counts a letter in (`sign` 1) or out (-1) of those of its contexts that use any of the probes in `mask`. */
  count(letter: number, values: Int32Array, truth: number, error: number, mask: number, sign: number): void {
    const { templates, cells } = this;
    this.path.fill(-1);
    for (let template = 0; template < templates.length; template++) {
      if ((templates[template].mask & mask) === 0) continue;
      const context = this.contextOf(letter, values, template);
      this.records.items[context * FIELDS + ERROR] += sign * error;
      let [previous, cell] = [-1, this.records.items[context * FIELDS + FIRST_CELL]];
      for (; cell >= 0 && cells.items[cell] !== truth; cell = cells.items[cell + 2]) previous = cell;
      if (cell >= 0) cells.items[cell + 1] += sign;
      else {
        if (previous < 0) this.records.items[context * FIELDS + FIRST_CELL] = cells.length;
        else cells.items[previous + 2] = cells.length;
        cells.push(truth);
        cells.push(sign);
        cells.push(-1);
      }
      if (
        this.records.items[context * FIELDS + ERROR] < this.leastGain ||
        this.records.items[context * FIELDS + IS_TOUCHED]
      )
        continue;
      this.records.items[context * FIELDS + IS_TOUCHED] = 1;
      this.touched.push(context);
    }
  }

  /** The rule that lowers the error most. A context whose gain has fallen since it was queued is put back. */
  best(): Transformation | undefined {
    for (const context of this.touched.view()) {
      this.records.items[context * FIELDS + IS_TOUCHED] = 0;
      const gain = this.gainOf(context);
      if (gain > this.records.items[context * FIELDS + QUEUED_GAIN]) this.enqueue(context, gain);
    }
    this.touched.length = 0;
    for (let entry = this.queue.pop(); entry !== undefined; entry = this.queue.pop()) {
      const context = CONTEXTS - 1 - (entry % CONTEXTS);
      const queuedGain = Math.floor(entry / CONTEXTS / TEMPLATES);
      if (queuedGain !== this.records.items[context * FIELDS + QUEUED_GAIN]) continue;
      const gain = this.gainOf(context);
      this.enqueue(context, gain);
      if (gain === queuedGain) return this.transformationOf(context);
    }
    return undefined;
  }

  private contextOf(letter: number, values: Int32Array, template: number): number {
    if (this.path[template] >= 0) return this.path[template];
    const { parent, probe } = this.templates[template];
    const above = parent < 0 ? ~letter : this.contextOf(letter, values, parent);
    const label = (values[probe] - NONE) * TEMPLATES + template;
    const context = this.trie.intern(above, label);
    if (context * FIELDS === this.records.length)
      for (const field of [above, label, 0, 0, 0, -1]) this.records.push(field);
    return (this.path[template] = context);
  }

  /** 0 if no rule here gains enough. Leaves the rule's link in `bestLink`. */
  private gainOf(context: number): number {
    const cells = this.cells.items;
    const [first, error] = [
      this.records.items[context * FIELDS + FIRST_CELL],
      this.records.items[context * FIELDS + ERROR],
    ];
    const firstSibling = this.firstSiblings[cells[first]];
    let best = this.leastGain - 1;
    for (let proposed = first; proposed >= 0 && best < error; proposed = cells[proposed + 2]) {
      if (cells[proposed + 1] === 0) continue;
      const costs = this.costs[cells[proposed]];
      let gain = error;
      for (let cell = first; cell >= 0 && gain > best; cell = cells[cell + 2]) {
        gain -= cells[cell + 1] * costs[cells[cell] - firstSibling];
      }
      if (gain <= best) continue;
      best = gain;
      this.bestLink = cells[proposed];
    }
    return best < this.leastGain ? 0 : Math.min(best, MOST_GAIN);
  }

  private enqueue(context: number, gain: number): void {
    this.records.items[context * FIELDS + QUEUED_GAIN] = gain;
    const generality = TEMPLATES - 1 - (this.records.items[context * FIELDS + LABEL] % TEMPLATES);
    if (gain > 0) this.queue.push((gain * TEMPLATES + generality) * CONTEXTS + (CONTEXTS - 1 - context));
  }

  private transformationOf(context: number): Transformation {
    const tests: number[] = [];
    let node = context;
    for (; node >= 0; node = this.records.items[node * FIELDS + PARENT]) {
      const label = this.records.items[node * FIELDS + LABEL];
      tests.unshift(this.templates[label % TEMPLATES].probe, Math.floor(label / TEMPLATES) + NONE);
    }
    return { letter: ~node, tests, link: this.bestLink };
  }
}
