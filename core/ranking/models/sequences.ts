import type { Corpus } from "../../align/corpus";
import { mixed } from "../../support/hash";
import { EventKind, type AddEvent, type CountEvent } from "./events";

const EDGE = -1;

/** A run of two or three phones, with the word's edges counted as phones before the first and after the last. */
export interface Run {
  /** The phones from `start` up to `end`; -1 and one past the length are the edges. */
  readonly start: number;
  readonly end: number;
  readonly count: number;
  /** The log of how many families have it, over how many its parts lead one to expect. */
  readonly logRatio: number;
}

/** The least expected parts of a pronunciation, stress and tone aside. */
export interface Rarities {
  /** The log of the number of families that have its rarest phone. */
  readonly phone: number;
  readonly pair: Run;
  readonly triple: Run;
}

export function addSequenceEvents(corpus: Corpus, phones: readonly number[], add: AddEvent): void {
  const run = withEdges(corpus, phones);
  for (let i = 1; i < run.length; i++) {
    add(EventKind.phone, run[i]);
    add(mixed(EventKind.phonePair, run[i - 1]), run[i]);
    if (i > 1) add(mixed(mixed(EventKind.phoneTriple, run[i - 2]), run[i - 1]), run[i]);
  }
}

export function raritiesOf(corpus: Corpus, count: CountEvent, phones: readonly number[]): Rarities {
  const run = withEdges(corpus, phones);
  const singles = run.map((base) => count(EventKind.phone, base));
  // Every family has the edge, so its count gives the number of families.
  const total = (singles[0] + 1) * (1 + corpus.pronunciations.ids.length / corpus.folds.length);
  let pair: Run = { start: 0, end: 0, count: 0, logRatio: 0 };
  let triple = pair;
  const rarer = (least: Run, end: number, length: number, seen: number, expected: number): Run => {
    const logRatio = Math.log((seen + 0.5) / (expected + 0.5));
    return logRatio < least.logRatio ? { start: end - length, end, count: seen, logRatio } : least;
  };
  for (let i = 1, before = 0; i < run.length; i++) {
    const pairs = count(mixed(EventKind.phonePair, run[i - 1]), run[i]);
    pair = rarer(pair, i, 2, pairs, (singles[i - 1] * singles[i]) / total);
    if (i > 1) {
      const triples = count(mixed(mixed(EventKind.phoneTriple, run[i - 2]), run[i - 1]), run[i]);
      triple = rarer(triple, i, 3, triples, (before * pairs) / (singles[i - 1] + 1));
    }
    before = pairs;
  }
  return { phone: Math.log1p(Math.min(...singles)), pair, triple };
}

export function addLinkEvents(letters: readonly number[], links: readonly number[], add: AddEvent): void {
  for (let at = 0; at < links.length; at++) {
    add(EventKind.link, links[at]);
    add(mixed(EventKind.linkAfter, at > 0 ? letters[at - 1] : EDGE), links[at]);
    add(mixed(EventKind.linkBefore, letters.at(at + 1) ?? EDGE), links[at]);
  }
}

/** How many families give the letter at `at` this link: anywhere, and beside whichever neighbour has more of them. */
export function linkCounts(count: CountEvent, letters: readonly number[], at: number, link: number): [number, number] {
  const after = count(mixed(EventKind.linkAfter, at > 0 ? letters[at - 1] : EDGE), link);
  const before = count(mixed(EventKind.linkBefore, letters.at(at + 1) ?? EDGE), link);
  return [count(EventKind.link, link), Math.max(after, before)];
}

function withEdges({ bases }: Corpus, phones: readonly number[]): number[] {
  const run = [EDGE];
  for (const phone of phones) run.push(bases[phone]);
  run.push(EDGE);
  return run;
}
