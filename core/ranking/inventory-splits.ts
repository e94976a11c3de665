import type { AlignedCorpus } from "../align/aligned-corpus";
import type { JointNgramModel } from "../learners/joint-ngram";
import { isRhotic, phoneticDistance } from "../phones/features";
import { ipaKey } from "../phones/translate/speller";
import { sameSequence, sequenceAt } from "../support/packed";
import { FamilyJoint } from "./models/family-joint";
import { LEAST_MINORITY, NEAR_IN_SOUND, type Split } from "./splits";

/** So many of the rarer way's words are tried in the usual way, and this share must come out likelier. */
const TRIAL = { words: 60, share: 0.8 };

/**
 * Splits that hold whatever the context, such as `t s` beside `t͡s`, or `r` beside `ʁ`. Two phones that contrast are
 * spelled differently, so the one cannot stand in for the other in most of its words; these can.
 */
export function findInventorySplits(corpus: AlignedCorpus, stemKeys: Int32Array, ngrams: JointNgramModel): Split[] {
  // Only sounds that are known can be alike, and names in Chinese have thousands of symbols that are not.
  if (corpus.sounds.every(({ ipa }) => ipa === undefined)) return [];
  const joint = new FamilyJoint(corpus, stemKeys, ngrams);
  const examplesOf = indexRuns(corpus);
  const splits: Split[] = [];
  for (const [usual, rare] of alikePairs(
    corpus,
    [...examplesOf.keys()].map((key) => key.split(" ").map(Number)),
  )) {
    const [followers, members] = [usual, rare].map((run) => examplesOf.get(run.join(" ")) ?? []);
    const isTaken = splits.some((split) => sameSequence(split.rare, rare));
    if (isTaken || members.length < LEAST_MINORITY || members.length >= followers.length) continue;
    const isLikelierAsUsual = (example: number): boolean => {
      const [letters, phones] = [sequenceAt(corpus.spellings, example), sequenceAt(corpus.pronunciations, example)];
      const logProb = (said: readonly number[]): number => joint.logProb(stemKeys[example], letters, said) ?? -Infinity;
      return logProb(withRunReplaced(phones, rare, usual)) > logProb(phones);
    };
    // A word that is listed both ways has variants.
    const listed = new Set(followers.map((example) => corpus.folds[example]));
    const alone = members.filter((example) => !listed.has(corpus.folds[example]));
    const sample = spread(alone, TRIAL.words);
    let missesLeft = (1 - TRIAL.share) * sample.length;
    const isSplit =
      alone.length >= LEAST_MINORITY && sample.every((example) => isLikelierAsUsual(example) || --missesLeft >= 0);
    if (isSplit && new Set(alone.map((example) => stemKeys[example])).size >= LEAST_MINORITY)
      splits.push({ usual, rare, followers, members: alone });
  }
  return splits;
}

export function withRunReplaced(phones: readonly number[], run: readonly number[], by: readonly number[]): number[] {
  const result: number[] = [];
  for (let at = 0; at < phones.length;) {
    const isHere = run.every((phone, i) => phones[at + i] === phone);
    result.push(...(isHere ? by : [phones[at]]));
    at += isHere ? run.length : 1;
  }
  return result;
}

/** The examples that have each phone, and each two phones that are also written as one. */
function indexRuns({ pronunciations: { starts, ids }, sounds }: AlignedCorpus): Map<string, number[]> {
  const keys = sounds.map(({ ipa }) => ipa && ipaKey(ipa));
  const wholes = new Set(keys);
  const lists = sounds.map((): number[] => []);
  const pairs = keys.map((first) =>
    keys.map((second) => (first && second && wholes.has(first + second) ? ([] as number[]) : undefined)),
  );
  const add = (list: number[] | undefined, example: number): unknown => list?.at(-1) === example || list?.push(example);
  for (let example = 0; example < starts.length - 1; example++) {
    for (let at = starts[example]; at < starts[example + 1]; at++) {
      add(lists[ids[at]], example);
      if (at > starts[example]) add(pairs[ids[at - 1]][ids[at]], example);
    }
  }
  const runs = lists.flatMap((list, first): [string, number[]][] => [
    [`${first}`, list],
    ...pairs[first].flatMap((both, second): [string, number[]][] => (both ? [[`${first} ${second}`, both]] : [])),
  ]);
  return new Map(runs.filter(([, list]) => list.length >= LEAST_MINORITY).sort((a, b) => b[1].length - a[1].length));
}

/** As (commoner, rarer). The runs come commonest first. */
function* alikePairs({ sounds, bases }: AlignedCorpus, runs: readonly number[][]): Generator<[number[], number[]]> {
  const ipaOf = (run: readonly number[]): string => run.map((phone) => ipaKey(sounds[phone].ipa ?? "")).join("");
  for (const [i, usual] of runs.entries()) {
    for (const rare of runs.slice(i + 1)) {
      const [a, b] = [sounds[usual[0]], sounds[rare[0]]];
      const [one, other] = [ipaOf(usual), ipaOf(rare)];
      if (
        one === "" ||
        other === "" ||
        a.stress !== b.stress ||
        a.tone !== b.tone ||
        bases[usual[0]] === bases[rare[0]]
      )
        continue;
      const areSingle = usual.length + rare.length === 2;
      if (
        one === other ||
        (areSingle && ([one, other].every(isRhotic) || phoneticDistance(one, other) <= NEAR_IN_SOUND))
      )
        yield [usual, rare];
    }
  }
}

function spread(examples: readonly number[], count: number): number[] {
  return examples.filter((_, i) => i % Math.ceil(examples.length / count) === 0);
}
