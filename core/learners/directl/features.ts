import type { Alphabet } from "../../align/alphabet";
import {
  ABSENT,
  historyCues,
  historyKey,
  spellingCues,
  spellingKey,
  wordOf,
  type Cue,
  type HistoryCue,
  type SpellingCue,
  type Word,
} from "./cues";
import { TARGETS, type Labels } from "./labels";
import { extend, mix, START, type Path } from "./path";

export interface Design {
  readonly labels: Labels;
  /** How many letters on each side a context feature sees. */
  readonly reach: number;
  /** The longest joint n-gram; 1 for none. */
  readonly order: number;
  /** The table has 2 ** `bits` weights. */
  readonly bits: number;
}

/** A word with the key of every spelling cue at every letter, so that all paths share the work. */
export interface Reading extends Word {
  readonly keys: readonly Int32Array[];
}

/**
 * Finds features in the table of weights. A feature's cell is its cue's hashed key plus its label, so all of a letter's
 * links are scored from one place in memory, and features cost nothing to store but their weights.
 *
 * The slots of a step are the spelling cues, then those of them that are chained to the last phone, then the history.
 */
export class Features {
  readonly cues: readonly Cue[];
  readonly firstChained: number;
  readonly firstHistory: number;
  /** For each slot, the label of every link. */
  readonly labels: readonly Int32Array[];
  readonly mask: number;
  private readonly spelling: readonly SpellingCue[];
  private readonly chained: readonly number[];
  private readonly history: readonly HistoryCue[];
  private readonly rows: Int32Array[] = [];

  constructor(
    readonly design: Design,
    readonly alphabet: Alphabet,
  ) {
    this.spelling = byTarget(spellingCues(design.reach));
    this.chained = [...this.spelling.keys()].filter((slot) => this.spelling[slot].chained);
    this.history = byTarget(historyCues(design.order));
    this.cues = [...this.spelling, ...this.chained.map((slot) => this.spelling[slot]), ...this.history];
    this.firstChained = this.spelling.length;
    this.firstHistory = this.firstChained + this.chained.length;
    this.labels = this.cues.map(({ target }) => design.labels[target]);
    this.mask = 2 ** design.bits - 1;
  }

  /** Good until the next word is read. */
  read(letters: readonly number[]): Reading {
    const { spelling, rows } = this;
    const word = wordOf(letters, this.design.labels.letterClasses);
    while (rows.length < letters.length) rows.push(new Int32Array(this.cues.length));
    for (let at = 0; at < letters.length; at++)
      for (let slot = 0; slot < spelling.length; slot++)
        rows[at][slot] = spellingKey(spelling[slot], this.seed(slot, letters[at]), word, at);
    return { letters, classes: word.classes, before: word.before, after: word.after, keys: rows };
  }

  /** Sets the chained slots of `word.keys[at]` for a path that has come as far as that letter. */
  chain(word: Reading, at: number, path: Path): void {
    const { chained, firstChained } = this;
    const keys = word.keys[at];
    for (let i = 0; i < chained.length; i++)
      keys[firstChained + i] = keys[chained[i]] === ABSENT ? ABSENT : mix(keys[chained[i]], path.state);
  }

  /** The same for the history slots. */
  recall(word: Reading, at: number, path: Path): void {
    const { history, firstHistory } = this;
    for (let i = 0, slot = firstHistory; i < history.length; i++, slot++)
      word.keys[at][slot] = historyKey(history[i], this.seed(slot, word.letters[at]), word, at, path);
  }

  extend(path: Path, link: number, score: number): Path {
    return extend(path, link, score, this.alphabet.chunks[link], this.design.labels.phoneMarks);
  }

  /** Writes the cell of each slot, or ABSENT, for one letter after another from `first` on. */
  findCells(word: Reading, links: readonly number[], cells: Int32Array, first = 0): void {
    const { labels, mask } = this;
    let path = START;
    for (let at = 0; at < links.length; path = this.extend(path, links[at++], 0)) {
      if (at < first) continue;
      this.chain(word, at, path);
      this.recall(word, at, path);
      const keys = word.keys[at];
      for (let slot = 0, to = at * labels.length; slot < labels.length; slot++, to++)
        cells[to] = keys[slot] === ABSENT ? ABSENT : (keys[slot] + labels[slot][links[at]]) & mask;
    }
  }

  /** Links are labelled by their rank within a letter, so a cue that predicts them must know the letter. */
  private seed(slot: number, letter: number): number {
    return mix(slot, this.labels[slot] === this.design.labels.link ? letter : -1);
  }
}

/** The decoder is fastest where neighbouring slots share their labels. */
function byTarget<Kind extends Cue>(cues: readonly Kind[]): Kind[] {
  return TARGETS.flatMap((target) => cues.filter((cue) => cue.target === target));
}
