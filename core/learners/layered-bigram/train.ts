import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { columnAfter, EDGE, opensSyllable, START } from "./column";
import { History } from "./history";
import { LayerCounter, type LayerData } from "./layer";
import { MorphFinder } from "./morphs";
import { Syllabifier } from "./syllables";
import { cutIntoTerminals, openTerminals, type TerminalData } from "./terminals";

export interface LayeredModel {
  readonly terminals: TerminalData;
  /** How many columns to the left a label depends on. */
  readonly reach: number;
  /** Those that syllables have; only 0 where the lexicon marks none. */
  readonly stresses: readonly number[];
  /** From the bottom up: letters, phones, syllable part, stress, morph. A phone's broad class is certain. */
  readonly layers: readonly LayerData[];
}

/** Derives a parse for each example, and counts its columns. */
export function trainLayers(corpus: AlignedCorpus, reach: number): LayeredModel {
  const alphabet = new Alphabet(corpus);
  const [data, examples] = cutIntoTerminals(corpus, alphabet);
  const terminals = openTerminals(data, alphabet);
  const words = examples.map((ids) => ids.map((id) => terminals[id]));
  const [syllabifier, morphFinder] = [new Syllabifier(words), new MorphFinder(words)];
  const counters = Array.from({ length: 5 }, () => new LayerCounter());
  const [letters, phones, parts, stresses, morphs] = counters;
  const seenStresses = new Set<number>();
  words.forEach((word, example) => {
    const morphLabels = morphFinder.labelsOf(word);
    let left = START;
    syllabifier.placesOf(word).forEach(({ part, stress }, i) => {
      const [terminal, id] = [word[i], examples[example][i]];
      const history = new History(terminals, left, reach);
      letters.add(history.letters(), terminal.lettersLabel);
      phones.add(history.phones(terminal), terminal.phonesLabel);
      if (!terminal.isVowel) parts.add(history.part(terminal), part);
      if (opensSyllable(left, part)) stresses.add(history.stress(terminal), stress);
      morphs.add(history.morph(id, part), morphLabels[i]);
      seenStresses.add(stress);
      left = columnAfter(left, id, part, stress, morphLabels[i]);
    });
    letters.add(new History(terminals, left, reach).letters(), EDGE);
  });
  return { terminals: data, reach, stresses: [...seenStresses], layers: counters.map((counter) => counter.finish()) };
}
