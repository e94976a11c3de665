import { foldOf } from "../../align/folds";
import { FOLDS, HeldOutCounts } from "./held-out-counts";
import type { Pair } from "./miner";
import { codePoints, EDGE, unrelatedModel } from "./unrelated";

/** A pair as code points, each word between two `EDGE`s. */
export interface Coded {
  readonly source: readonly number[];
  readonly target: readonly number[];
  readonly fold: number;
  /** The chance of each letter of the target, and of its end, if the source is unrelated. */
  readonly chances: readonly number[];
}

const { ROOT } = HeldOutCounts;
/** An edit depends on up to this many letters: the source's own, its next, the target's last, the source's last. */
export const FULL_CONTEXT = 4;
/** The weight, in counts, of a shorter context in a longer one. */
const SMOOTHING = 15;
/** Before anything is learned: substitution, insertion, deletion. */
const FIRST_GUESS = [0.6, 0.15, 0.25];
/** Rarer edits would fill the tables and change nothing. */
const LEAST_COUNT = 0.002;

/** Codes pairs, with the chances that `unrelatedModel` gives. */
export function coderFor(targets: readonly string[], history: number): (pair: Pair) => Coded {
  const chancesOf = unrelatedModel(targets, history);
  return ({ source, target }) => ({
    source: codePoints(source),
    target: codePoints(target),
    fold: foldOf(source) % FOLDS,
    chances: chancesOf(target),
  });
}

/** Labels below zero, so that in the trie they stand beside the letters of longer contexts. */
function labelOf(edit: number, letter: number): number {
  return edit === 2 ? -1 : -2 - edit - 2 * letter;
}

/**
 * A stochastic edit distance whose edits depend on the letters around them: the chance of a target, given a source.
 * A pair is always weighed by the counts of the other folds, or a false pair would teach the model to accept it.
 */
export class Transducer {
  private counts = new HeldOutCounts();
  private gathered = new HeldOutCounts();
  /** The lattice of the pair last weighed. Cell (i, j) has read i letters and written j; it has three edits. */
  private edits = new Float64Array(0);
  private forward = new Float64Array(0);
  private backward = new Float64Array(0);
  private readonly context = new Int32Array(FULL_CONTEXT);

  /** The log of how much likelier the target is as a transliteration of the source than as an unrelated word. */
  weigh(pair: Coded): number {
    const [rows, width] = [pair.source.length - 1, pair.target.length - 1];
    const size = rows * width;
    if (this.forward.length < size) {
      this.edits = new Float64Array(3 * size);
      this.forward = new Float64Array(size);
      this.backward = new Float64Array(size);
    }
    const { edits, forward } = this;
    for (let i = 0, cell = 0; i < rows; i++) {
      for (let j = 0; j < width; j++, cell++) {
        this.priceEdits(pair, i, j, 3 * cell);
        let sum = cell === 0 ? 1 : 0;
        if (i > 0 && j > 0) sum += forward[cell - width - 1] * edits[3 * (cell - width - 1)];
        if (j > 0) sum += forward[cell - 1] * edits[3 * (cell - 1) + 1];
        if (i > 0) sum += forward[cell - width] * edits[3 * (cell - width) + 2];
        forward[cell] = sum;
      }
    }
    // The last edit writes the target's end for the source's.
    return Math.log(forward[size - 1] * edits[3 * (size - 1)]);
  }

  /** Counts the expected edits of the pair that was just weighed, in contexts of up to `depth` letters. */
  gather(pair: Coded, weight: number, depth: number): void {
    const { edits, forward, backward, gathered, context } = this;
    const [rows, width] = [pair.source.length - 1, pair.target.length - 1];
    const last = rows * width - 1;
    const scale = weight / (forward[last] * edits[3 * last]);
    if (weight < LEAST_COUNT || !Number.isFinite(scale)) return;
    for (let i = rows - 1, cell = last; i >= 0; i--) {
      for (let j = width - 1; j >= 0; j--, cell--) {
        backward[cell] = 0;
        for (let edit = 0; edit < 3; edit++) {
          const down = edit === 1 ? 0 : 1;
          const across = edit === 2 ? 0 : 1;
          const isInside = i + down < rows && j + across < width;
          if (!isInside && (cell < last || edit > 0)) continue;
          const onward = edits[3 * cell + edit] * (isInside ? backward[cell + down * width + across] : 1);
          backward[cell] += onward;
          const count = scale * forward[cell] * onward;
          if (count < LEAST_COUNT) continue;
          this.readContext(pair, i, j);
          for (let level = 0, node = ROOT; level < depth; level++) {
            node = gathered.add(node, context[level], pair.fold, count);
            gathered.add(node, labelOf(edit, pair.target[j + 1]), pair.fold, count);
          }
        }
      }
    }
  }

  /** What was gathered becomes the model. */
  update(): void {
    this.counts = this.gathered;
    this.gathered = new HeldOutCounts();
  }

  /** An edit that writes a letter is divided by that letter's chance, so that paths sum to the ratio itself. */
  private priceEdits(pair: Coded, i: number, j: number, at: number): void {
    const { counts, edits, context } = this;
    const { fold } = pair;
    const letter = pair.target[j + 1];
    const chance = pair.chances[j];
    this.readContext(pair, i, j);
    for (let edit = 0; edit < 3; edit++) edits[at + edit] = FIRST_GUESS[edit] * (edit === 2 ? 1 : chance);
    for (let level = 0, node = ROOT; level < FULL_CONTEXT; level++) {
      node = counts.child(node, context[level]);
      if (node < 0) break;
      const total = counts.without(node, fold) + SMOOTHING;
      for (let edit = 0; edit < 3; edit++) {
        const count = counts.without(counts.child(node, labelOf(edit, letter)), fold);
        edits[at + edit] = (count + SMOOTHING * edits[at + edit]) / total;
      }
    }
    edits[at] /= chance;
    edits[at + 1] /= chance;
  }

  private readContext({ source, target }: Coded, i: number, j: number): void {
    const { context } = this;
    context[0] = source[i + 1];
    context[1] = i + 2 < source.length ? source[i + 2] : EDGE;
    context[2] = target[j];
    context[3] = source[i];
  }
}
