import { PairIndex, type PairSlots } from "../../support/pair-index";
import { softmax } from "../../support/probability";
import { Random } from "../../support/random";
import { appendTo } from "../../support/tally";
import { LEVELS, type Pattern } from "./patterns";

const EPOCHS = 4;
const LEARNING_RATE = 0.1;
const EDGE = -1;
/** So many symbols at each end of a word are features of all its syllables: affixes move stress. */
const AFFIX_LENGTH = 5;

/** Phones or letters, with the places of the vowels among them. */
export interface Word {
  readonly symbols: readonly number[];
  readonly vowels: readonly number[];
}

export interface StressedWord extends Word {
  readonly pattern: Pattern;
}

export interface RankerModel {
  readonly patterns: readonly Pattern[];
  readonly patternWeights: Float32Array;
  /** A trie whose nodes are the features of a syllable. */
  readonly features: PairSlots;
  /** At `LEVELS * feature + stress`. */
  readonly weights: Float32Array;
}

export interface Ranked {
  readonly pattern: Pattern;
  readonly probability: number;
}

/** Ranks the stress patterns seen with as many vowels, by the substring around each vowel (Dou and others, 2009). */
export class Ranker {
  private readonly features: PairIndex;
  private readonly byLength = new Map<number, number[]>();

  constructor(private readonly model: RankerModel) {
    this.features = new PairIndex(model.features);
    model.patterns.forEach((pattern, id) => {
      appendTo(this.byLength, pattern.length, id);
    });
  }

  /** Best first; none if no entry has as many vowels. */
  rank(word: Word): Ranked[] {
    const rivals = this.rivals(word.vowels.length);
    return this.probabilities(featuresOf(word, (node, label) => this.features.find(node, label)))
      .map((probability, i) => ({ pattern: this.model.patterns[rivals[i]], probability }))
      .sort((a, b) => b.probability - a.probability);
  }

  rivals(vowelCount: number): readonly number[] {
    return this.byLength.get(vowelCount) ?? [];
  }

  /** Of each rival, given the features of each syllable. */
  probabilities(syllables: readonly (readonly number[])[]): number[] {
    const { patterns, patternWeights, weights } = this.model;
    const local = new Array<number>(LEVELS * syllables.length).fill(0);
    syllables.forEach((features, i) => {
      for (const feature of features)
        for (let level = 0; level < LEVELS; level++) local[LEVELS * i + level] += weights[LEVELS * feature + level];
    });
    const scores = this.rivals(syllables.length).map((id) => {
      let score = patternWeights[id];
      for (let i = 0; i < syllables.length; i++) score += local[LEVELS * i + levelAt(patterns[id], i)];
      return score;
    });
    return softmax(scores);
  }
}

/** Makes each word's own pattern probable among its rivals, by gradient steps that shrink from epoch to epoch. */
export function trainRanker(all: readonly StressedWord[]): RankerModel {
  const words = all.filter(({ vowels, pattern }) => vowels.length === pattern.length);
  const features = new PairIndex();
  const examples = words.map((word) => ({
    pattern: word.pattern,
    syllables: featuresOf(word, (node, label) => features.intern(node, label)),
  }));
  const patterns = [...new Set(words.map(({ pattern }) => pattern))];
  const [patternWeights, weights] = [new Float32Array(patterns.length), new Float32Array(LEVELS * features.size)];
  const model = { patterns, patternWeights, features: { slots: features.slots, size: features.size }, weights };
  const ranker = new Ranker(model);
  const random = new Random(1);
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    for (const { pattern, syllables } of random.shuffled(examples)) {
      const rivals = ranker.rivals(pattern.length);
      const steps = new Array<number>(LEVELS * pattern.length).fill(0);
      ranker.probabilities(syllables).forEach((probability, rival) => {
        const id = rivals[rival];
        const step = (LEARNING_RATE / epoch) * (+(patterns[id] === pattern) - probability);
        patternWeights[id] += step;
        for (let i = 0; i < pattern.length; i++) steps[LEVELS * i + levelAt(patterns[id], i)] += step;
      });
      syllables.forEach((own, i) => {
        for (const feature of own)
          for (let level = 0; level < LEVELS; level++) weights[LEVELS * feature + level] += steps[LEVELS * i + level];
      });
    }
  }
  return model;
}

export function levelAt(pattern: Pattern, syllable: number): number {
  return pattern.charCodeAt(syllable) - "0".charCodeAt(0);
}

/** `child` gives a node of the trie, or -1 for one that is not there. Each template has a root of its own. */
function featuresOf({ symbols, vowels }: Word, child: (node: number, label: number) => number): number[][] {
  const at = (place: number): number => (place >= 0 && place < symbols.length ? symbols[place] : EDGE);
  const consonantAt = (place: number): number => (vowels.includes(place) ? EDGE - 1 : at(place));
  // A unit is a vowel with the consonant on each side of it: overdo is ov, ver, do.
  const units = vowels.map((place) => [at(place), consonantAt(place + 1), consonantAt(place - 1)]);
  const unit = (i: number): number[] => units[i] ?? [EDGE];
  const start = Array.from({ length: AFFIX_LENGTH }, (_, i) => at(i));
  const end = Array.from({ length: AFFIX_LENGTH }, (_, i) => at(symbols.length - 1 - i));
  return vowels.map((place, i) => {
    const left = vowels.length - i;
    // Every beginning of a template is a feature too, so that a rare one falls back on its shorter forms.
    const templates = [
      [...unit(i), ...unit(i + 1)],
      [at(place), at(place - 1), at(place + 1), ...unit(i - 1), ...unit(i + 1)],
      [at(place), at(place + 1), at(place + 2), at(place + 3), at(place + 4)],
      [i, ...unit(i)],
      [left, ...unit(i)],
      [i, left, at(place), unit(i + 1)[0], unit(i - 1)[0]],
      unit(i - 1),
      unit(i + 1),
      [i, ...start],
      [left, ...end],
    ];
    const features: number[] = [];
    templates.forEach((labels, template) => {
      let node = -1 - template;
      for (const label of labels) {
        node = child(node, label);
        if (node < 0) break;
        features.push(node);
      }
    });
    return features;
  });
}
