import { IntList } from "../../support/int-list";
import { sharedInts } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";

const TOP = -1;

/**
 * The probabilities of one layer's labels. A context is a list of facts, the most telling first, and each context is
 * interpolated with the one that lacks its last fact (modified Kneser-Ney).
 */
export interface LayerData {
  /** A trie: (context, fact) to a longer context. */
  readonly contexts: PairSlots;
  /** (context, label) to an index of `shares`. */
  readonly events: PairSlots;
  readonly shares: Float32Array;
  /** What each context leaves to the shorter one. */
  readonly leftovers: Float32Array;
}

export class LayerCounter {
  private readonly contexts = new PairIndex();
  private readonly events = new PairIndex();
  private readonly counts = new IntList();
  private readonly depths = new IntList();
  private readonly path: number[] = [];

  add(facts: readonly number[], label: number): void {
    const { contexts, events, counts, depths, path } = this;
    for (let depth = 0, context = TOP; depth < facts.length; depth++) {
      path[depth] = context = contexts.intern(context, facts[depth]);
      if (context === depths.length) depths.push(depth);
    }
    for (let depth = facts.length - 1; depth >= 0; depth--) {
      const event = events.intern(path[depth], label);
      if (event === counts.length) counts.push(0);
      // A shorter context counts only the longer ones in which the label was seen.
      if (counts.items[event]++ > 0) break;
    }
  }

  finish(): LayerData {
    const [counts, depths, [owners]] = [this.counts.view(), this.depths.view(), this.events.pairs()];
    const totals = new Int32Array(depths.length);
    const spectra = this.path.map(() => [0, 1, 1, 1, 1]);
    counts.forEach((count, event) => {
      totals[owners[event]] += count;
      if (count <= 4) spectra[depths[owners[event]]][count]++;
    });
    const discounts = spectra.map(discountsOf);
    const [shares, leftovers] = [counts, depths].map(({ length }) => new Float32Array(sharedInts(length).buffer));
    counts.forEach((count, event) => {
      const context = owners[event];
      const discount = discounts[depths[context]][Math.min(count, 3)];
      shares[event] = (count - discount) / totals[context];
      leftovers[context] += discount / totals[context];
    });
    const shared = ({ slots, size }: PairSlots): PairSlots => ({ slots: sharedInts(slots), size });
    return { contexts: shared(this.contexts), events: shared(this.events), shares, leftovers };
  }
}

/** Chen and Goodman's estimates, by count, from how many events were seen once, twice and so on. */
function discountsOf(spectrum: readonly number[]): number[] {
  const ratio = spectrum[1] / (spectrum[1] + 2 * spectrum[2]);
  const estimate = (count: number): number => count - ((count + 1) * ratio * spectrum[count + 1]) / spectrum[count];
  return [0, 1, 2, 3].map((count) => count && Math.max(ratio, estimate(count)));
}

export class Layer {
  private readonly contexts: PairIndex;
  private readonly events: PairIndex;
  private readonly path: number[] = [];
  private depth = 0;

  constructor(
    private readonly data: LayerData,
    private readonly labelCount: number,
  ) {
    this.contexts = new PairIndex(data.contexts);
    this.events = new PairIndex(data.events);
  }

  /** Sets the context for the calls of `prob` that follow. */
  enter(facts: readonly number[]): this {
    let context = TOP;
    for (this.depth = 0; this.depth < facts.length; this.depth++) {
      context = this.contexts.find(context, facts[this.depth]);
      if (context < 0) break;
      this.path[this.depth] = context;
    }
    return this;
  }

  prob(label: number): number {
    const { shares, leftovers } = this.data;
    let prob = 1 / this.labelCount;
    for (let depth = 0, event = 0; depth < this.depth; depth++) {
      if (event >= 0) event = this.events.find(this.path[depth], label);
      prob = prob * leftovers[this.path[depth]] + (event < 0 ? 0 : shares[event]);
    }
    return prob;
  }
}
