import { EDGE, lowerBound, type Range, type Substrings } from "./substrings";

/** A run of the word's letters, with one way in which the lexicon says it. Positions count the opening edge as 0. */
export interface Arc extends Range {
  /** The positions of its first and last letter. It shares each with its neighbour on a path. */
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
  /** Below 1 only for a bridge. */
  readonly frequency: number;
  /** Joins two letters that no word has side by side with these sounds. */
  readonly isBridge: boolean;
}

const NO_PLACES: readonly number[] = [];

/** The pronunciation lattice of a word. A node is a position with a link; node 0 opens the word and the last ends it. */
export class Lattice {
  /** In order of `start`. */
  readonly arcs: Arc[] = [];
  readonly nodeCount: number;
  /** The places of the word's own entries, when they are left out. */
  readonly ownPlaces: number[] = [];
  /** By position: the letter's links are those from `firsts` up to `ends`, and `offsets` makes nodes of them. */
  private readonly firsts: number[];
  private readonly ends: number[];
  private readonly offsets: number[];
  /** How often each node's link occurs. */
  private readonly counts: Int32Array;
  /** How many pronunciations each run of letters has, by start and then by end. */
  private readonly readings: number[][];

  constructor(
    readonly substrings: Substrings,
    firstLinks: Int32Array,
    letters: readonly number[],
    leavesWordOut: boolean,
  ) {
    this.firsts = [EDGE, ...letters.map((letter) => firstLinks[letter]), EDGE];
    this.ends = [EDGE + 1, ...letters.map((letter) => firstLinks[letter + 1]), EDGE + 1];
    let nodeCount = 0;
    this.offsets = this.ends.map((end, position) => (nodeCount += end - this.firsts[position]) - end);
    this.nodeCount = nodeCount;
    this.counts = new Int32Array(nodeCount);
    this.readings = this.firsts.map(() => []);
    const { length } = substrings.places;
    if (leavesWordOut) this.findOwnPlaces(0, 0, length);
    for (let start = 0; start <= letters.length; start++) this.match(start, start, 0, 0, length, this.ownPlaces);
    this.counts[nodeCount - 1] = this.counts[0];
  }

  /** The number of different pronunciations that the lexicon has for the arc's letters. */
  readingsOf({ start, end, isBridge }: Arc): number {
    return isBridge ? 1 : this.readings[start][end - start];
  }

  /** The links of the word's letters along a path. */
  linksOf(path: readonly Arc[]): number[] {
    const { text, places } = this.substrings;
    const links: number[] = [];
    for (const { start, end, low, to } of path) {
      for (let depth = 1; depth < end - start; depth++) links.push(text[places[low] + depth]);
      links.push(to - this.offsets[end]);
    }
    links.pop();
    return links;
  }

  /** Joins every sound of each letter to every sound of the next, as strongly as the two are usual. */
  addBridges(): void {
    const sounds = this.firsts.map((first, position) => {
      const base = first + this.offsets[position];
      const counts = Array.from(this.counts.subarray(base, this.ends[position] + this.offsets[position]));
      const total = counts.reduce((sum, count) => sum + count, 0);
      return counts.flatMap((count, i) => (count > 0 ? { node: base + i, share: count / total } : []));
    });
    for (let start = 0, end = 1; end < sounds.length; start++, end++) {
      for (const { node: from, share } of sounds[start]) {
        for (const { node: to, share: next } of sounds[end])
          this.arcs.push({ start, end, from, to, low: 0, high: 0, frequency: share * next, isBridge: true });
      }
    }
    this.arcs.sort((a, b) => a.start - b.start);
  }

  /** Extends a match of the letters from `start` by the one at `end`, in each way that the lexicon says it. */
  private match(start: number, end: number, from: number, low: number, limit: number, own: readonly number[]): void {
    const { substrings } = this;
    const { text, places } = substrings;
    const depth = end - start;
    low = lowerBound(substrings, low, limit, depth, this.firsts[end]);
    for (let high; low < limit; low = high) {
      const link = text[places[low] + depth];
      if (link >= this.ends[end]) return;
      high = lowerBound(substrings, low + 1, limit, depth, link + 1);
      const stillOwn = own.length > 0 ? own.filter((place) => text[place + depth] === link) : NO_PLACES;
      const frequency = high - low - stillOwn.length;
      if (frequency === 0) continue;
      const to = link + this.offsets[end];
      this.readings[start][depth] = (this.readings[start].at(depth) ?? 0) + 1;
      if (depth === 0) this.counts[to] = frequency;
      else this.arcs.push({ start, end, from, to, low, high, frequency, isBridge: false });
      if (end + 1 < this.ends.length) this.match(start, end + 1, depth === 0 ? to : from, low, high, stillOwn);
    }
  }

  private findOwnPlaces(depth: number, low: number, limit: number): void {
    const { substrings } = this;
    const { text, places } = substrings;
    if (depth === this.ends.length) {
      for (const place of places.subarray(low, limit))
        for (let i = 0; i < depth - 1; i++) this.ownPlaces.push(place + i);
      return;
    }
    low = lowerBound(substrings, low, limit, depth, this.firsts[depth]);
    for (let high; low < limit && text[places[low] + depth] < this.ends[depth]; low = high) {
      high = lowerBound(substrings, low + 1, limit, depth, text[places[low] + depth] + 1);
      this.findOwnPlaces(depth + 1, low, high);
    }
  }
}
