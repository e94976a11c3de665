import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { DistinctSequences } from "../../support/distinct-sequences";
import { Heap } from "../../support/heap";
import { IntList } from "../../support/int-list";
import { groupByKey, pack, sequenceAt, sequenceCount, sharedInts, type Packed, mapInts } from "../../support/packed";
import { BOUNDARY, OUTSIDE, Patterns, type Instances } from "./patterns";

/** One letter's rules, in the order of their extraction: a later rule overrides an earlier one. */
export interface LetterRules {
  readonly letter: number;
  /** Each rule's left context, letter and right context. */
  readonly contexts: Packed;
  readonly leftLengths: Int32Array;
  readonly links: Int32Array;
  /** How many more letters each rule made right than wrong, when it was chosen. */
  readonly gains: Int32Array;
  /** The group of every letter, if contexts may have groups. */
  readonly groups?: Int32Array;
  /** The examples in which each rule is the one that fires, in order. */
  readonly supporters: Packed;
}

interface Settings extends Pick<LetterRules, "groups"> {
  /** The most rules for each letter. */
  readonly shares?: readonly number[];
}

/** Default&Refine (Davel and Barnard 2008, section 2.3). Letters are independent, so threads can share them out. */
export function extractRules(
  corpus: AlignedCorpus,
  letters: readonly number[],
  { groups, shares }: Settings = {},
): LetterRules[] {
  const { text, links, examples } = layOut(corpus);
  const groupText = groups && text.map((symbol) => (symbol < 0 ? symbol : groups[symbol]));
  const byLetter = groupByKey(text, corpus.graphemes.length);
  return letters.map((letter) => {
    const places = byLetter.ids.slice(byLetter.starts[letter], byLetter.starts[letter + 1]);
    const instances = { text, groupText, places, classes: mapInts(places, (place) => links[place]) };
    const patterns = new Patterns(instances, corpus.graphemes.length, sequenceCount(corpus.linkPhones));
    const { chosen, chosenGains, firing } = chooseGreedily(patterns, instances, shares?.[letter] ?? Infinity);
    const instancesOfRule = groupByKey(firing, chosen.length);
    const supportersOf = (rank: number): number[] =>
      sequenceAt(instancesOfRule, rank)
        .map((instance) => examples[places[instance]])
        .filter((example, i, all) => example !== all[i - 1]);
    const contextOf = (pattern: number): Int32Array => {
      const left = patterns.lefts.items[pattern];
      return new Int32Array(left + 1 + patterns.rights.items[pattern]).map((_, i) =>
        patterns.symbolAt(pattern, i - left),
      );
    };
    return {
      letter,
      contexts: pack(chosen.map(contextOf)),
      leftLengths: sharedInts(chosen.map((pattern) => patterns.lefts.items[pattern])),
      links: sharedInts(chosen.map((pattern) => patterns.bestClasses.items[pattern])),
      gains: sharedInts(chosenGains),
      ...(groups && { groups }),
      supporters: pack(chosen.map((_, rank) => supportersOf(rank))),
    };
  });
}

/** Takes each word's first pronunciation only: the algorithm needs instances that do not contradict each other. */
function layOut(corpus: AlignedCorpus): { text: Int32Array; links: Int32Array; examples: Int32Array } {
  const { spellings } = corpus;
  const size = spellings.ids.length + 3 * sequenceCount(spellings) + 1;
  const [text, links, examples] = [new Int32Array(size).fill(OUTSIDE), new Int32Array(size), new Int32Array(size)];
  const words = new DistinctSequences(spellings);
  let at = 1;
  for (let example = 0; example < sequenceCount(spellings); example++) {
    if (!isAligned(corpus, example) || words.firstLike(example) !== example) continue;
    text[at++] = BOUNDARY;
    for (let i = spellings.starts[example]; i < spellings.starts[example + 1]; i++, at++) {
      text[at] = spellings.ids[i];
      links[at] = corpus.links.ids[i];
      examples[at] = example;
    }
    text[at] = BOUNDARY;
    at += 2;
  }
  return { text, links, examples };
}

/**
 * A pattern's net move is the count of its best class minus its instances that are already right. Patterns wait in a
 * heap under the highest gain that they have had; one whose gain has since fallen is put back when it comes up.
 */
function chooseGreedily(
  patterns: Patterns,
  instances: Instances,
  most: number,
): { chosen: number[]; chosenGains: number[]; firing: Int32Array } {
  const { places, classes } = instances;
  const [lefts, rights, parents, starts, ends, members, widest] = [
    patterns.lefts,
    patterns.rights,
    patterns.parents,
    patterns.starts,
    patterns.ends,
    patterns.members,
    patterns.widest,
  ].map((list) => list.view());
  const memberships = groupByKey(members, places.length);
  const gains = patterns.bestCounts.view().slice();
  const queuedGains = new Int32Array(gains.length);

  // Section 2.2.4: smallest, then most symmetrical, then right first. Last the symbols, letters before groups.
  const ranks = mapInts(
    lefts,
    (left, p) => ((left + rights[p]) << 10) + (Math.abs(left - rights[p]) << 1) + +(left > rights[p]),
  );
  const precedes = (a: number, b: number): boolean => {
    if (ranks[a] !== ranks[b]) return ranks[a] < ranks[b];
    for (let offset = -lefts[a]; offset <= rights[a]; offset++) {
      const ofA = patterns.symbolAt(a, offset);
      const ofB = patterns.symbolAt(b, offset);
      if (ofA !== ofB) return Math.min(ofA, ofB) < BOUNDARY ? ofA > ofB : ofA < ofB;
    }
    return false;
  };
  // A gain's patterns are heaped only when it is the highest; by then most have fallen and need no sorting.
  const waiting: (number[] | undefined)[] = [];
  const heaps: (Heap<number> | undefined)[] = [];
  let top = 0;
  const enqueue = (pattern: number): void => {
    const gain = (queuedGains[pattern] = gains[pattern]);
    if (gain > 0) (waiting[gain] ??= []).push(pattern);
    if (gain > top) top = gain;
  };
  const isCurrent = (pattern: number, gain: number): boolean => {
    if (queuedGains[pattern] !== gain) return false;
    if (gains[pattern] < gain) enqueue(pattern);
    return gains[pattern] === gain;
  };
  const nextPattern = (): number | undefined => {
    for (; top > 0; top--) {
      if (!waiting[top] && !heaps[top]) continue;
      const heap = (heaps[top] ??= new Heap(precedes));
      for (const pattern of waiting[top] ?? []) if (isCurrent(pattern, top)) heap.push(pattern);
      waiting[top] = undefined;
      for (let pattern = heap.pop(); pattern !== undefined; pattern = heap.pop()) {
        if (isCurrent(pattern, top)) return pattern;
      }
    }
    return undefined;
  };

  waiting.length = heaps.length = places.length + 1;
  for (let pattern = 0; pattern < gains.length; pattern++) enqueue(pattern);
  const chosen: number[] = [];
  const chosenGains: number[] = [];
  const firing = new Int32Array(places.length);
  const done = new Uint8Array(places.length);
  const risen = new IntList();
  for (let rule = nextPattern(); rule !== undefined && chosen.length < most; rule = nextPattern()) {
    chosenGains.push(gains[rule]);
    const link = patterns.bestClasses.items[rule];
    for (let member = starts[rule]; member < ends[rule]; member++) {
      const instance = members[member];
      firing[instance] = chosen.length;
      const change = done[instance] - +(classes[instance] === link);
      if (change === 0) continue;
      done[instance] -= change;
      for (let i = memberships.starts[instance]; i < memberships.starts[instance + 1]; i++) {
        for (let pattern = widest[memberships.ids[i]]; pattern >= 0; pattern = parents[pattern]) {
          if ((gains[pattern] += change) > queuedGains[pattern]) risen.push(pattern);
        }
      }
    }
    chosen.push(rule);
    enqueue(rule);
    for (const pattern of risen.view()) if (gains[pattern] > queuedGains[pattern]) enqueue(pattern);
    risen.length = 0;
  }
  return { chosen, chosenGains, firing };
}
