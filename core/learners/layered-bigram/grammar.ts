import type { Alphabet } from "../../align/alphabet";
import {
  CODA,
  columnAfter,
  EDGE,
  NUCLEUS,
  ONSET,
  opensSyllable,
  PREFIX,
  ROOT,
  SAME,
  START,
  SUFFIX,
  type Column,
} from "./column";
import { History } from "./history";
import { Layer } from "./layer";
import { openTerminals, type Terminal } from "./terminals";
import type { LayeredModel } from "./train";

/** word → prefix* root suffix*. By the kind of morph on the left. */
const NEXT_MORPHS = [
  [SAME, ROOT, PREFIX],
  [SAME, SUFFIX],
  [SAME, SUFFIX],
];
const FIRST_MORPHS = [ROOT, PREFIX];
/** syllable → onset* nucleus coda*. */
const [OF_VOWEL, BEFORE_NUCLEUS, AFTER_NUCLEUS] = [[NUCLEUS], [ONSET], [ONSET, CODA]];

/** Takes the columns that may follow a parse. */
export interface Sink {
  /** A column less likely than this is not wanted. */
  readonly floor: number;
  push(column: Column, prob: number): void;
}

/** Which column may follow which, and how likely it is. It knows nothing of the direction of the search. */
export class Grammar {
  readonly terminals: readonly Terminal[];
  private readonly layers: readonly Layer[];

  constructor(
    private readonly model: LayeredModel,
    alphabet: Alphabet,
  ) {
    this.terminals = openTerminals(model.terminals, alphabet);
    const labelCounts = [this.terminals.length + 1, alphabet.inventory.phones.length, 2, model.stresses.length, 4];
    this.layers = model.layers.map((layer, i) => new Layer(layer, labelCounts[i]));
  }

  endProb(last: Column): number {
    return this.layers[0].enter(this.historyOf(last).letters()).prob(EDGE);
  }

  /**
   * Builds each column on each terminal from the bottom up, and gives up on one as soon as it is too unlikely.
   * With `strict`, a phone's stress must be that of its syllable.
   */
  advance(left: Column, prob: number, choices: readonly (readonly [number, Sink])[], strict: boolean): void {
    const [letters, phones, parts, stresses, morphs] = this.layers;
    const history = this.historyOf(left);
    const consonantParts = left === START || left.part === ONSET ? BEFORE_NUCLEUS : AFTER_NUCLEUS;
    const heldStress = [left.stress];
    letters.enter(history.letters());
    // Neighbouring choices often have the same letters, and then share the look-ups.
    let [scored, entered, toLetters] = [EDGE, EDGE, 0];
    for (const [id, sink] of choices) {
      const terminal = this.terminals[id];
      if (terminal.lettersLabel !== scored) toLetters = prob * letters.prob(terminal.lettersLabel);
      scored = terminal.lettersLabel;
      if (toLetters < sink.floor) continue;
      if (entered !== scored) phones.enter(history.phones(terminal));
      entered = scored;
      const toPhones = toLetters * phones.prob(terminal.phonesLabel);
      if (toPhones < sink.floor) continue;
      if (!terminal.isVowel) parts.enter(history.part(terminal));
      for (const part of terminal.isVowel ? OF_VOWEL : consonantParts) {
        const toPart = terminal.isVowel ? toPhones : toPhones * parts.prob(part);
        if (toPart < sink.floor) continue;
        const opens = opensSyllable(left, part);
        if (opens) stresses.enter(history.stress(terminal));
        morphs.enter(history.morph(id, part));
        for (const stress of opens ? this.model.stresses : heldStress) {
          if (strict && terminal.stress >= 0 && terminal.stress !== stress) continue;
          const toStress = opens ? toPart * stresses.prob(stress) : toPart;
          for (const morph of left === START ? FIRST_MORPHS : NEXT_MORPHS[left.morph]) {
            const toMorph = toStress * morphs.prob(morph);
            if (toMorph >= sink.floor) sink.push(columnAfter(left, id, part, stress, morph), toMorph);
          }
        }
      }
    }
  }

  private historyOf(left: Column): History {
    return new History(this.terminals, left, this.model.reach);
  }
}
