import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { Aligner } from "../../align/em";
import { JointNgramPredictor, type JointNgramModel } from "../../learners/joint-ngram";
import type { Alignment, Reading } from "../encoded-entry";
import { HeldOut } from "./held-out";

/** Where a reading is improbable, and what would be likelier there. */
export interface Scan {
  readonly reading: Reading;
  /** Of each letter's link given those before it, and given those after it; the edge of the word comes last. */
  readonly forwardProbs: readonly number[];
  readonly backwardProbs: readonly number[];
  /** Other links for single letters, the most promising first. */
  readonly rivals: readonly Rival[];
}

export interface Rival {
  readonly position: number;
  readonly link: number;
  /** How many times likelier than the link as written, the two directions multiplied. */
  readonly odds: number;
}

/** The joint n-grams with the aligner: how probable any spelling with any pronunciation is, a fold held out. */
export class JointModel {
  readonly corpus: AlignedCorpus;
  readonly alphabet: Alphabet;
  readonly predictor: JointNgramPredictor;
  readonly heldOut: HeldOut;
  private readonly aligner: Aligner;
  private readonly forwardRow: Float64Array;
  private readonly backwardRow: Float64Array;
  private readonly unusedStates: Int32Array;

  constructor(corpus: AlignedCorpus, ngrams: JointNgramModel) {
    this.corpus = corpus;
    this.alphabet = new Alphabet(corpus);
    this.aligner = new Aligner(corpus.alignmentModel);
    this.predictor = new JointNgramPredictor(ngrams, this.alphabet);
    this.heldOut = new HeldOut(corpus);
    this.heldOut.includeJoint(this.predictor.forward);
    this.heldOut.includeJoint(this.predictor.backward);
    const linkCount = this.alphabet.chunks.length;
    this.forwardRow = new Float64Array(linkCount);
    this.backwardRow = new Float64Array(linkCount);
    this.unusedStates = new Int32Array(linkCount);
  }

  align(letters: readonly number[], phones: readonly number[]): Alignment | undefined {
    const widths = this.aligner.align(letters, phones);
    if (!widths) return undefined;
    const cuts = [0];
    const links: number[] = [];
    for (let i = 0; i < letters.length; i++) {
      cuts.push(cuts[i] + widths[i]);
      links.push(this.alphabet.link(letters[i], phones, cuts[i], cuts[i + 1]));
    }
    return { cuts, links };
  }

  read(letters: readonly number[], phones: readonly number[], links: readonly number[]): Reading {
    const { forward, backward } = this.predictor;
    return { letters, phones, links, forward: forward.logProb(links), backward: backward.logProb(links) };
  }

  /** Rivals are sought only at letters where one could have `leastOdds`. */
  scan(letters: readonly number[], phones: readonly number[], links: readonly number[], leastOdds = 0): Scan {
    const { forward, backward } = this.predictor;
    const { forwardRow, backwardRow, unusedStates } = this;
    const [ahead, behind] = [forward.trace(links), backward.trace(links)];
    const rivals: Rival[] = [];
    for (let position = 0; position < letters.length; position++) {
      const written = ahead.probs[position] * behind.probs[position];
      if ((1 - ahead.probs[position]) * (1 - behind.probs[position]) < leastOdds * written) continue;
      const first = this.corpus.firstLinks[letters[position]];
      const end = this.corpus.firstLinks[letters[position] + 1];
      forward.distribution(ahead.states[position], first, end, forwardRow, unusedStates);
      backward.distribution(behind.states[position], first, end, backwardRow, unusedStates);
      let best = -1;
      let second = -1;
      for (let i = 0; i < end - first; i++) {
        forwardRow[i] *= backwardRow[i];
        if (first + i === links[position]) continue;
        if (best < 0 || forwardRow[i] > forwardRow[best]) [best, second] = [i, best];
        else if (second < 0 || forwardRow[i] > forwardRow[second]) second = i;
      }
      if (best >= 0) rivals.push({ position, link: first + best, odds: forwardRow[best] / written });
      if (second >= 0 && forwardRow[second] > written)
        rivals.push({ position, link: first + second, odds: forwardRow[second] / written });
    }
    const reading = { letters, phones, links, forward: sumOfLogs(ahead.probs), backward: sumOfLogs(behind.probs) };
    return {
      reading,
      forwardProbs: ahead.probs,
      backwardProbs: behind.probs,
      rivals: rivals.sort((a, b) => b.odds - a.odds),
    };
  }
}

function sumOfLogs(probs: readonly number[]): number {
  let sum = 0;
  for (const prob of probs) sum += Math.log(prob);
  return sum;
}
