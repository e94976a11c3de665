import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { LOT_COUNT, lotOf } from "../../align/folds";
import { IntList } from "../../support/int-list";
import { groupByKey, sequenceAt, sharedInts } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import type { AddEvent, CountEvent } from "./events";
import { addLinkEvents, addSequenceEvents } from "./sequences";
import { addStressEvents } from "./stress-position";

/** In how many families each hashed event occurs: a stress pattern after an ending, a run of phones, a link. */
export interface StemCountData {
  readonly events: PairSlots;
  readonly counts: Int32Array;
}

/** A family has one vote however many forms it has, so an error that is copied through it stays a single one. */
export function countByStem(corpus: AlignedCorpus, keys: Int32Array): StemCountData {
  const events = new PairIndex();
  const [counts, lastFamily] = [new IntList(), new IntList()];
  const { ids } = groupByKey(keys.map(lotOf), LOT_COUNT);
  let family = 0;
  const add: AddEvent = (event, value) => {
    const id = events.intern(event, value);
    if (id === counts.length) {
      counts.push(0);
      lastFamily.push(-1);
    }
    if (lastFamily.items[id] !== family) counts.items[id]++;
    lastFamily.items[id] = family;
  };
  for (const example of ids) {
    family = keys[example];
    addEventsOf(corpus, example, add);
  }
  const kept = new PairIndex();
  const [firsts, seconds] = events.pairs();
  const keptCounts = counts.view().filter((count, id) => count > 1 && kept.intern(firsts[id], seconds[id]) >= 0);
  return { events: { slots: sharedInts(kept.slots), size: kept.size }, counts: sharedInts(keptCounts) };
}

export class StemCounts {
  private readonly events: PairIndex;
  /** For each event, the last family that was asked about and has it. */
  private readonly owners: Int32Array;
  private family = -1;

  constructor(
    private readonly data: StemCountData,
    private readonly corpus: AlignedCorpus,
    private readonly membersOf: (family: number) => readonly number[],
  ) {
    this.events = new PairIndex(data.events);
    this.owners = new Int32Array(data.counts.length).fill(-1);
  }

  /** Counts the other families, less one: a single one may be a slip too, and is not stored. */
  without(family: number): CountEvent {
    return (event, value) => {
      if (family !== this.family) this.mark(family);
      const id = this.events.find(event, value);
      return id < 0 ? 0 : this.data.counts[id] - 1 - +(this.owners[id] === family);
    };
  }

  private mark(family: number): void {
    this.family = family;
    const add: AddEvent = (event, value) => {
      const id = this.events.find(event, value);
      if (id >= 0) this.owners[id] = family;
    };
    for (const example of this.membersOf(family)) addEventsOf(this.corpus, example, add);
  }
}

function addEventsOf(corpus: AlignedCorpus, example: number, add: AddEvent): void {
  const [letters, phones] = [sequenceAt(corpus.spellings, example), sequenceAt(corpus.pronunciations, example)];
  addStressEvents(corpus, letters, phones, add);
  addSequenceEvents(corpus, phones, add);
  if (isAligned(corpus, example)) addLinkEvents(letters, sequenceAt(corpus.links, example), add);
}
