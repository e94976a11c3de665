import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import type { Chunking } from "../../align/chunks";
import { IntList } from "../../support/int-list";
import { pack, sequenceAt, type Packed } from "../../support/packed";
import { PairIndex, type PairSlots } from "../../support/pair-index";
import { countNgrams, type NgramCounts } from "../joint-ngram/count";
import { contextOf, memorize, type Memory } from "./memory";

/** The letters on each side that the two classifiers see. */
export const CHUNKER_RADIUS = 2;
export const CLASSIFIER_RADIUS = 5;
/** A sound and the three before it. */
const ORDER = 4;

/** A sound is what one chunk of letters says: no phone, one or several. */
export interface Trained {
  /** The pairs of letters that are a chunk somewhere. */
  readonly pairs: PairSlots;
  readonly sounds: Packed;
  /** From a pair to 1 where it is a chunk and 0 where it is not. */
  readonly chunker: Memory;
  /** From a chunk to its sound. A letter is its own focus, and the pairs are numbered after the letters. */
  readonly classifier: Memory;
  readonly transitions: NgramCounts;
}

export function trainOn(corpus: AlignedCorpus, { letterWidths, phoneWidths }: Chunking): Trained {
  const letterCount = corpus.graphemes.length;
  const pairs = new PairIndex();
  const soundIds = new Map<string, number>();
  const sounds: number[][] = [];
  const soundOf = (phones: number[]): number => {
    const key = String.fromCharCode(...phones);
    const sound = soundIds.get(key) ?? sounds.push(phones) - 1;
    soundIds.set(key, sound);
    return sound;
  };

  const said = new IntList();
  const standsAlone = new Uint8Array(letterCount);
  const sequences = Array.from(corpus.folds, (_, example) => {
    const letters = sequenceAt(corpus.spellings, example);
    const phones = sequenceAt(corpus.pronunciations, example);
    const widths = sequenceAt(phoneWidths, example);
    let [start, read] = [0, 0];
    return sequenceAt(letterWidths, example).map((width, i) => {
      const focus = width === 1 ? letters[start] : letterCount + pairs.intern(letters[start], letters[start + 1]);
      const sound = soundOf(phones.slice(read, (read += widths[i])));
      if (width === 1) standsAlone[focus] = 1;
      addInstance(said, focus, contextOf(letters, start, (start += width), CLASSIFIER_RADIUS), sound);
      return sound;
    });
  });

  const joined = new IntList();
  for (const example of corpus.folds.keys()) {
    const letters = sequenceAt(corpus.spellings, example);
    let start = 0;
    for (const width of sequenceAt(letterWidths, example)) {
      for (let i = start; i < Math.min(start + width, letters.length - 1); i++) {
        const pair = pairs.find(letters[i], letters[i + 1]);
        if (pair >= 0)
          addInstance(joined, pair, contextOf(letters, i, i + 2, CHUNKER_RADIUS), +(i + 2 === start + width));
      }
      start += width;
    }
    // A letter seen only in pairs, like the q of qu, may stand alone in a new word. Its one-to-one links speak for it.
    if (!isAligned(corpus, example)) continue;
    sequenceAt(corpus.links, example).forEach((link, i) => {
      if (standsAlone[letters[i]]) return;
      const sound = soundOf(sequenceAt(corpus.linkPhones, link));
      addInstance(said, letters[i], contextOf(letters, i, i + 1, CLASSIFIER_RADIUS), sound);
    });
  }

  return {
    pairs: { slots: pairs.slots, size: pairs.size },
    sounds: pack(sounds),
    chunker: memorize(joined.view(), 2 * CHUNKER_RADIUS, pairs.size),
    classifier: memorize(said.view(), 2 * CLASSIFIER_RADIUS, letterCount + pairs.size),
    transitions: countNgrams(pack(sequences.filter(({ length }) => length > 0)), sounds.length, ORDER),
  };
}

function addInstance(instances: IntList, focus: number, context: readonly number[], label: number): void {
  instances.push(focus);
  for (const letter of context) instances.push(letter);
  instances.push(label);
}
