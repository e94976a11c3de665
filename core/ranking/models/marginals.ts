import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { Corpus } from "../../align/corpus";
import { countNgrams, type NgramCounts } from "../../learners/joint-ngram/count";
import { pack, sequenceAt, sequenceCount, type Ids, type Packed } from "../../support/packed";
import { indexLetters, type ConcordanceIndex } from "./concordance";
import { countFamilies, type FamilyCounts } from "./families";
import { indexHomophones } from "./homophones";
import { findStems, type StemData } from "./stems";

/** What spellings, pronunciations, stress patterns and word families are like, each by itself. */
export interface Marginals {
  readonly spellings: NgramCounts;
  readonly pronunciations: NgramCounts;
  readonly rhythms: NgramCounts;
  readonly families: FamilyCounts;
  readonly concordance: ConcordanceIndex;
  readonly homophones: Packed;
  readonly stems: StemData;
  /** For each phone, the letter that most often spells it alone. */
  readonly usualLetters: readonly number[];
}

export function countMarginals(corpus: AlignedCorpus): Marginals {
  const beats = beatsOf(corpus);
  const rhythms = Array.from(corpus.folds, (_, example) => rhythmOf(sequenceAt(corpus.pronunciations, example), beats));
  const families = countFamilies(corpus);
  return {
    spellings: countNgrams(corpus.spellings, corpus.graphemes.length, 5),
    pronunciations: countNgrams(corpus.pronunciations, corpus.phones.length, 4),
    rhythms: countNgrams(pack(rhythms), BEAT_KINDS, 7),
    families,
    stems: findStems(corpus, families.orders[0]),
    concordance: indexLetters(corpus),
    homophones: indexHomophones(corpus),
    usualLetters: usualLettersOf(corpus),
  };
}

const BEAT_KINDS = 6;

/** For each phone, its stress and whether it is a long vowel; -1 for one that carries neither stress nor a syllable. */
export function beatsOf({ sounds }: Corpus): number[] {
  return sounds.map(({ vowel, stress, ipa = "" }) =>
    vowel || stress !== undefined ? (stress ?? 0) + (/[ː:]/.test(ipa) ? 3 : 0) : -1,
  );
}

export function rhythmOf(phones: Ids, beats: readonly number[]): number[] {
  const rhythm: number[] = [];
  for (let i = 0; i < phones.length; i++) if (beats[phones[i]] >= 0) rhythm.push(beats[phones[i]]);
  return rhythm;
}

function usualLettersOf({ links, linkPhones, firstLinks, phones }: AlignedCorpus): number[] {
  const counts = new Int32Array(sequenceCount(linkPhones));
  for (const link of links.ids) if (link >= 0) counts[link]++;
  const letters = phones.map(() => 0);
  const most = phones.map(() => 0);
  for (let link = 0, letter = 0; link < counts.length; link++) {
    while (link >= firstLinks[letter + 1]) letter++;
    const chunk = sequenceAt(linkPhones, link);
    if (chunk.length === 1 && counts[link] > most[chunk[0]])
      [letters[chunk[0]], most[chunk[0]]] = [letter, counts[link]];
  }
  return letters;
}
