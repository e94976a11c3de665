import type { Corpus } from "../../align/corpus";
import { mixed } from "../../support/hash";
import { groupByKey, sequenceAt, sequenceCount, type Packed } from "../../support/packed";

/** In a language of few syllables, a pronunciation may have hundreds of words. */
const MOST_HOMOPHONES = 64;

/** The examples, in as many buckets, by a hash of their phones. */
export function indexHomophones({ pronunciations, bases, folds }: Corpus): Packed {
  const keys = folds.map((_, example) => bucketOf(sequenceAt(pronunciations, example), bases, folds.length));
  return groupByKey(keys, folds.length);
}

/** The examples that have these phones, stress and tone aside. */
export function homophonesOf({ pronunciations, bases }: Corpus, index: Packed, phones: readonly number[]): number[] {
  const bucket = bucketOf(phones, bases, sequenceCount(index));
  const { starts, ids } = pronunciations;
  const homophones: number[] = [];
  for (let at = index.starts[bucket]; at < index.starts[bucket + 1] && homophones.length < MOST_HOMOPHONES; at++) {
    const example = index.ids[at];
    if (starts[example + 1] - starts[example] !== phones.length) continue;
    if (phones.every((phone, i) => bases[phone] === bases[ids[starts[example] + i]])) homophones.push(example);
  }
  return homophones;
}

function bucketOf(phones: readonly number[], bases: readonly number[], bucketCount: number): number {
  let hash = 0;
  for (const phone of phones) hash = mixed(hash, bases[phone]);
  return (hash >>> 1) % bucketCount;
}
