import type { AlignedCorpus } from "../align/aligned-corpus";
import { BOUNDARY } from "../learners/default-refine/patterns";
import type { Context } from "../learners/symbol-formatter";
import { phoneticDistance } from "../phones/features";
import { mixed } from "../support/hash";
import { groupByKey, sequenceAt, mapInts } from "../support/packed";
import { PairIndex } from "../support/pair-index";
import type { ConcordanceIndex } from "./models/concordance";

/** Fewer words than this are slips, not a convention. */
export const LEAST_MINORITY = 15;
/** Among the thousands of small contexts of an irregular spelling, a few look split by chance. */
const LEAST_MAJORITY = 75;
/** The minority's share of a context. Above the most, neither side can be called the usual one. */
const [LEAST_SHARE, MOST_SHARE] = [0.04, 0.35];
export const NEAR_IN_SOUND = 0.25;
/** How much oftener the surroundings may point to the minority in its own words than in the majority's. */
const MOST_FORESEEN = 0.25;
/** So many words that agree, with hardly one against, follow a rule of their own. */
const LEAST_RULE = 5;
const SAMPLE = 1000;
/** Letters on each side in the context that a split is named by, and in those that may explain it. */
const [NAMED_REACH, REACH] = [2, 4];

/** Two like sounds that are written for the same thing, with nothing to say which. */
export interface Split {
  /** Of the letter that has them. Absent for a split that runs through the whole inventory. */
  readonly context?: Context;
  /** The two ways, as phones. */
  readonly usual: readonly number[];
  readonly rare: readonly number[];
  /** The examples that have each. */
  readonly followers: readonly number[];
  readonly members: readonly number[];
}

/** A letter in a context, and its places in the concordance. */
interface Site {
  readonly context: Context;
  readonly places: Int32Array;
  /** The site with one letter of context fewer. */
  readonly parent?: Site;
}

/** A site with its places that have each of two links. */
interface Candidate {
  readonly usual: number;
  readonly rare: number;
  readonly site: Site;
  readonly majority: readonly number[];
  readonly minority: readonly number[];
}

export function findSplits(corpus: AlignedCorpus, index: ConcordanceIndex): Split[] {
  const letters = mapInts(index.text, (letter, place) => (index.links[place] < 0 ? -1 : letter));
  const { starts, ids } = groupByKey(letters, corpus.graphemes.length);
  const candidates = corpus.graphemes.flatMap((_, letter) => {
    const site = { context: { left: [], letter, right: [] }, places: ids.subarray(starts[letter], starts[letter + 1]) };
    return [...candidatesWithin(corpus, index, site, alikeLinks(corpus, index, site))];
  });
  const taken = new Set<number>();
  const splits: Split[] = [];
  for (const candidate of candidates.sort(byMerit)) {
    if (candidate.minority.some((place) => taken.has(place))) continue;
    let split = splitOf(corpus, index, candidate);
    if (!split) continue;
    // A split shows where the letter seldom has a third sound, but may reach further.
    let best = candidate;
    for (let site = candidate.site.parent; site; site = site.parent) {
      const wider = candidateAt(index, site, candidate.usual, candidate.rare);
      const isBetter = byMerit(wider, best) < 0 && !wider.minority.some((place) => taken.has(place));
      const widerSplit = isBetter ? splitOf(corpus, index, wider) : undefined;
      if (widerSplit) [best, split] = [wider, widerSplit];
    }
    for (const place of best.minority) taken.add(place);
    splits.push(split);
  }
  return splits;
}

function candidateAt({ links }: ConcordanceIndex, site: Site, usual: number, rare: number): Candidate {
  const [majority, minority] = [usual, rare].map((link) => [...site.places.filter((place) => links[place] === link)]);
  return { site, usual, rare, majority, minority };
}

function splitOf(corpus: AlignedCorpus, index: ConcordanceIndex, candidate: Candidate): Split | undefined {
  const { site, usual, rare, majority, minority } = candidate;
  if (!isMinority(minority.length, majority.length)) return undefined;
  // Most large candidates are plain rules, and a sample shows it.
  const stride = Math.ceil(majority.length / SAMPLE);
  const thinned = (places: readonly number[]): number[] => places.filter((_, i) => i % stride === 0);
  const sample = { ...candidate, majority: thinned(majority), minority: thinned(minority) };
  if (stride > 1 && unexplainedPlaces(corpus, index, sample).length === 0) return undefined;
  const unexplained = unexplainedPlaces(corpus, index, candidate);
  if (unexplained.length < minority.length / 2) return undefined;
  const examplesAt = (places: readonly number[]): number[] => [...new Set(places.map((at) => index.examples[at]))];
  const spellingOf = (example: number): string => sequenceAt(corpus.spellings, example).join();
  const doubted = new Set(examplesAt(unexplained));
  const followers = examplesAt(majority).filter((example) => !doubted.has(example));
  // A word that is listed both ways has variants.
  const listed = new Set(followers.map(spellingOf));
  const members = [...doubted].filter((example) => !listed.has(spellingOf(example)));
  const isShared = members.length >= Math.max(LEAST_MINORITY, doubted.size / 2);
  const [usualPhones, rarePhones] = [usual, rare].map((link) => sequenceAt(corpus.linkPhones, link));
  return isShared ? { context: site.context, usual: usualPhones, rare: rarePhones, followers, members } : undefined;
}

function isMinority(count: number, against: number): boolean {
  const share = count / (count + against);
  return count >= LEAST_MINORITY && against >= LEAST_MAJORITY && share >= LEAST_SHARE && share <= MOST_SHARE;
}

/** First the context that holds most of the minority, and of two that hold about as much, the tighter. */
function byMerit(a: Candidate, b: Candidate): number {
  const merit = ({ majority, minority }: Candidate): number =>
    minority.length * (minority.length / majority.length) ** 0.25;
  return merit(b) - merit(a);
}

/** Counted from the letter's first link. */
function countLinks({ firstLinks }: AlignedCorpus, { links }: ConcordanceIndex, { context, places }: Site): Int32Array {
  const first = firstLinks[context.letter];
  const counts = new Int32Array(firstLinks[context.letter + 1] - first);
  for (let i = 0; i < places.length; i++) counts[links[places[i]] - first]++;
  return counts;
}

/** The pairs of the letter's common links that sound alike, each pair in both orders. */
function alikeLinks(corpus: AlignedCorpus, index: ConcordanceIndex, site: Site): [number, number][] {
  const first = corpus.firstLinks[site.context.letter];
  const counts = countLinks(corpus, index, site);
  const common = [...counts.keys()].filter((i) => counts[i] >= LEAST_MINORITY).map((i) => first + i);
  return common.flatMap((link) =>
    common.filter((other) => soundAlike(corpus, link, other)).map((other): [number, number] => [link, other]),
  );
}

/** Of this site and those with more context. A context grows to the left first, so that each is met once. */
function* candidatesWithin(
  corpus: AlignedCorpus,
  index: ConcordanceIndex,
  site: Site,
  pairs: readonly [number, number][],
): Generator<Candidate> {
  const { context, places } = site;
  const first = corpus.firstLinks[context.letter];
  const counts = countLinks(corpus, index, site);
  const present = pairs.filter(
    ([usual, rare]) => counts[usual - first] >= LEAST_MAJORITY && counts[rare - first] >= LEAST_MINORITY,
  );
  if (present.length === 0) return;
  for (const [usual, rare] of present) {
    const [many, few] = [counts[usual - first], counts[rare - first]];
    // Where its other sounds outnumber the minority, the letter is merely irregular.
    if (isMinority(few, many) && places.length - many - few <= few) yield candidateAt(index, site, usual, rare);
  }
  const { left, right } = context;
  const grow = function* (offset: number, longer: (letter: number) => Context): Generator<Candidate> {
    const keys = mapInts(places, (place) => index.text[place + offset] - BOUNDARY);
    const { starts, ids } = groupByKey(keys, corpus.graphemes.length - BOUNDARY);
    for (let key = 0; key < starts.length - 1; key++) {
      if (starts[key + 1] - starts[key] < LEAST_MAJORITY + LEAST_MINORITY) continue;
      const part = mapInts(ids.subarray(starts[key], starts[key + 1]), (i) => places[i]);
      yield* candidatesWithin(corpus, index, { context: longer(key + BOUNDARY), places: part, parent: site }, present);
    }
  };
  if (right.length === 0 && left.length < NAMED_REACH && left[0] !== BOUNDARY)
    yield* grow(-left.length - 1, (letter) => ({ ...context, left: [letter, ...left] }));
  if (right.length < NAMED_REACH && right.at(-1) !== BOUNDARY)
    yield* grow(right.length + 1, (letter) => ({ ...context, right: [...right, letter] }));
}

/** Whether the links differ in one phone, and not in its stress or tone. In an unknown phone set, any two may be alike. */
function soundAlike({ linkPhones, sounds }: AlignedCorpus, link: number, otherLink: number): boolean {
  const [phones, others] = [sequenceAt(linkPhones, link), sequenceAt(linkPhones, otherLink)];
  const unlike = [...phones.keys()].filter((i) => phones[i] !== others[i]);
  if (phones.length !== others.length || unlike.length !== 1) return false;
  const [a, b] = [sounds[phones[unlike[0]]], sounds[others[unlike[0]]]];
  if (a.base === b.base || a.stress !== b.stress || a.tone !== b.tone) return false;
  return a.ipa === undefined || b.ipa === undefined || phoneticDistance(a.ipa, b.ipa) <= NEAR_IN_SOUND;
}

/** The minority's places that follow no rule of their own; none if the other words mostly foretell the choice. */
function unexplainedPlaces(corpus: AlignedCorpus, index: ConcordanceIndex, candidate: Candidate): number[] {
  const features = new PairIndex();
  const sides = [candidate.majority, candidate.minority].map((places) =>
    places.map((place) => surroundingsOf(corpus, index, place).map((value, kind) => features.intern(kind, value))),
  );
  const [usual, rare] = sides.map((side) => {
    const counts = new Int32Array(features.size);
    for (const keys of side) for (const key of keys) counts[key]++;
    return counts;
  });
  // No place vouches for itself: `own` is 1 where it is among the rare, and 0 where it is among the usual.
  const pointsToRare = (keys: readonly number[], own: number, least: number, odds: number): boolean =>
    keys.some((key) => {
      const votes = rare[key] - own;
      return votes >= least && votes > odds * (usual[key] - 1 + own);
    });
  const [byChance, foreseen] = sides.map(
    (side, own) => side.filter((keys) => pointsToRare(keys, own, 1, 1)).length / side.length,
  );
  if (foreseen - byChance > MOST_FORESEEN * (1 - byChance)) return [];
  return candidate.minority.filter((_, i) => !pointsToRare(sides[1][i], 1, LEAST_RULE, LEAST_RULE));
}

/** What might decide a letter's sound: the letters and the sounds around it, and its place in the word. */
function surroundingsOf(corpus: AlignedCorpus, { text, links, examples }: ConcordanceIndex, place: number): number[] {
  const { spellings, linkPhones } = corpus;
  const example = examples[place];
  const [start, end] = [example, example + 1].map((each) => spellings.starts[each] + example + 1);
  const keys: number[] = [];
  const mix = (hash: number, id: number): number => mixed(hash, id) >> 1;
  const letterAt = (at: number): number => (at < start || at >= end ? BOUNDARY : text[at]);
  keys.push(place - start);
  keys.push(end - place);
  for (const step of [-1, 1]) {
    let run = 1;
    for (let reach = 1; reach <= REACH; reach++) {
      keys.push((run = mix(run, letterAt(place + step * reach))));
      if (reach > 1) keys.push(letterAt(place + step * reach));
    }
    // The nearest phones, whichever letters spell them.
    const phones: number[] = [];
    for (let at = place + step; at >= start && at < end && phones.length < REACH; at += step) {
      const chunk = sequenceAt(linkPhones, links[at]);
      phones.push(...(step < 0 ? chunk.reverse() : chunk));
    }
    for (let i = 0; i < REACH; i++) keys.push(phones[i] ?? -1);
  }
  for (let reach = 1, around = 1; reach <= NAMED_REACH; reach++)
    keys.push((around = mix(mix(around, letterAt(place - reach)), letterAt(place + reach))));
  return keys;
}
