import { alignCorpus, type AlignedCorpus } from "../../align/aligned-corpus";
import type { Corpus, Example } from "../../align/corpus";
import { foldOf, isSampled } from "../../align/folds";
import type { Notation } from "../../phones/notation";
import { firstWhere, pack, sequenceAt, sharedInts, type Packed } from "../../support/packed";
import { Tally } from "../../support/tally";

/** Another lexicon's pronunciations, in ids of its own phones, by the fold of their word. Plain data. */
export interface OtherPronunciations {
  readonly phones: readonly string[];
  /** In rising order. `pronunciations` runs beside it. */
  readonly words: Int32Array;
  readonly pronunciations: Packed;
}

/** With fewer words in common, nothing is learned of how one lexicon's phones become the other's. */
export const LEAST_SHARED_WORDS = 30;
const ENOUGH_PAIRS = 50_000;
const MOST_VARIANTS = 4;

export function indexPronunciations(examples: Iterable<Example>, notation: Notation): OtherPronunciations {
  const ids = new Map<string, number>();
  const idOf = (phone: string): number => ids.get(phone) ?? ids.set(phone, ids.size).size - 1;
  const rows = Array.from(examples, ({ headword, symbols }) => ({
    word: foldOf(headword),
    phones: notation.phones(symbols).map(idOf),
  })).sort((a, b) => a.word - b.word);
  return {
    phones: [...ids.keys()],
    words: sharedInts(rows.map(({ word }) => word)),
    pronunciations: pack(rows.map(({ phones }) => phones)),
  };
}

export function otherPronunciationsOf({ words, pronunciations }: OtherPronunciations, fold: number): number[][] {
  const found: number[][] = [];
  const first = firstWhere(words.length, (i) => words[i] >= fold);
  for (let at = first; words[at] === fold && found.length < MOST_VARIANTS; at++)
    found.push(sequenceAt(pronunciations, at));
  return found;
}

/**
 * The shared words as a corpus whose letters are the other lexicon's phones, so that any learner can learn the
 * translation. `examples` says which of this corpus's examples each is. `undefined` if too few words are shared.
 */
export function translationCorpus(
  corpus: Corpus,
  other: OtherPronunciations,
): { corpus: AlignedCorpus; examples: number[] } | undefined {
  const { folds } = corpus;
  const variantCounts = Tally.of(folds);
  const shared = [...folds.keys()]
    .map((example) => ({ example, theirs: otherPronunciationsOf(other, folds[example]) }))
    .filter(({ theirs }) => theirs.length > 0);
  if (shared.length < LEAST_SHARED_WORDS) return undefined;
  // Which variant goes with which is not known, so words that have several are used only for want of others.
  const single = shared.filter(
    ({ example, theirs }) => theirs.length === 1 && variantCounts.count(folds[example]) === 1,
  );
  const usable = single.length >= shared.length / 4 ? single : shared;
  const pairs = usable.filter(({ example }) =>
    isSampled(folds, example, (ENOUGH_PAIRS * folds.length) / usable.length),
  );
  const examples = pairs.map(({ example }) => example);
  const paired: Corpus = {
    graphemes: other.phones,
    phones: corpus.phones,
    bases: corpus.bases,
    sounds: corpus.sounds,
    syllables: corpus.syllables,
    spellings: pack(pairs.map(({ theirs }) => theirs[0])),
    pronunciations: pack(examples.map((example) => sequenceAt(corpus.pronunciations, example))),
    folds: sharedInts(examples.map((example) => folds[example])),
  };
  return { corpus: alignCorpus(paired), examples };
}
