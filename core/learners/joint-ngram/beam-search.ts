import type { NgramModel } from "./ngram-model";

export interface Path {
  /** In reading order, whichever way the model reads. */
  readonly links: number[];
  readonly logProb: number;
}

/** Finds the likeliest links for a spelling, a letter at a time, keeping a few paths. */
export class BeamSearch {
  private readonly probs: Float64Array;
  private readonly nextStates: Int32Array;
  // The paths after i letters lie from i * width on, best first.
  private scores = new Float64Array(0);
  private states = new Int32Array(0);
  private links = new Int32Array(0);
  private parents = new Int32Array(0);

  constructor(
    private readonly model: NgramModel,
    private readonly firstLinks: Int32Array,
  ) {
    this.probs = new Float64Array(model.endToken);
    this.nextStates = new Int32Array(model.endToken);
  }

  /** Best first. A path less likely than `leastShare` of the best at any letter is given up. */
  search(letters: readonly number[], width: number, leastShare: number): Path[] {
    const { model, firstLinks, probs, nextStates } = this;
    this.reserve((letters.length + 1) * width);
    const { scores, states, links, parents } = this;
    scores[0] = 1;
    states[0] = model.startState;
    let size = 1;
    let logScale = 0;
    for (let step = 0; step < letters.length && size > 0; step++) {
      const letter = letters[model.reversed ? letters.length - 1 - step : step];
      const first = firstLinks[letter];
      const linkCount = firstLinks[letter + 1] - first;
      const row = (step + 1) * width;
      let kept = 0;
      let floor = 0;
      for (let parent = step * width; parent < step * width + size && scores[parent] > floor; parent++) {
        model.distribution(states[parent], first, first + linkCount, probs, nextStates);
        for (let i = 0; i < linkCount; i++) {
          const score = scores[parent] * probs[i];
          if (score <= floor) continue;
          let at = row + (kept < width ? kept++ : width - 1);
          for (; at > row && scores[at - 1] < score; at--) {
            scores[at] = scores[at - 1];
            states[at] = states[at - 1];
            links[at] = links[at - 1];
            parents[at] = parents[at - 1];
          }
          scores[at] = score;
          states[at] = nextStates[i];
          links[at] = first + i;
          parents[at] = parent;
          floor = Math.max(leastShare * scores[row], kept === width ? scores[row + width - 1] : 0);
        }
      }
      // Scores are kept relative to the best, so that a long word cannot underflow.
      const best = scores[row];
      for (size = 0; size < kept && scores[row + size] >= leastShare * best; size++) scores[row + size] /= best;
      logScale += Math.log(best);
    }

    const paths: Path[] = [];
    for (let last = letters.length * width; paths.length < size; last++) {
      const path: number[] = [];
      for (let at = last; at > 0; at = parents[at]) path.push(links[at]);
      const logProb = logScale + Math.log(scores[last] * model.prob(states[last], model.endToken));
      paths.push({ links: model.reversed ? path : path.reverse(), logProb });
    }
    return paths.sort((a, b) => b.logProb - a.logProb);
  }

  private reserve(size: number): void {
    if (this.scores.length >= size) return;
    this.scores = new Float64Array(2 * size);
    this.states = new Int32Array(2 * size);
    this.links = new Int32Array(2 * size);
    this.parents = new Int32Array(2 * size);
  }
}
