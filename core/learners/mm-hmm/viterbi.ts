import { Tally } from "../../support/tally";
import type { NgramModel } from "../joint-ngram/ngram-model";
import type { Chunk } from "./chunk";

/** The classifier has seen the neighbouring letters, so the neighbouring sounds are only partly news. */
const TRANSITION_WEIGHT = 0.5;
const MOST_PATHS = 60;

/** A sound that the classifier offers for a chunk. */
export interface Emission {
  readonly chunk: Chunk;
  readonly sound: number;
  readonly confidence: number;
}

export interface Path {
  readonly emissions: readonly Emission[];
  readonly score: number;
}

interface Step {
  readonly emission?: Emission;
  readonly before?: Step;
  readonly state: number;
  readonly score: number;
}

/** The best paths over a word's letters, `perState` through each state. `emissions` are in order of their start. */
export function viterbi(
  emissions: readonly Emission[],
  length: number,
  transitions: NgramModel,
  perState: number,
): Path[] {
  const columns = Array.from({ length: length + 1 }, (): Step[] => []);
  columns[0].push({ state: transitions.startState, score: 0 });
  let pruned = 0;
  for (const emission of emissions) {
    const { chunk, sound, confidence } = emission;
    if (chunk.start > pruned) columns[(pruned = chunk.start)] = survivors(columns[chunk.start], perState);
    const emitted = Math.log(chunk.confidence * confidence);
    for (const before of columns[chunk.start]) {
      const score = before.score + emitted + TRANSITION_WEIGHT * Math.log(transitions.prob(before.state, sound));
      columns[chunk.end].push({ emission, before, state: transitions.nextState, score });
    }
  }
  return survivors(columns[length], perState)
    .map((last) => ({
      emissions: emissionsOf(last),
      score: last.score + TRANSITION_WEIGHT * Math.log(transitions.prob(last.state, transitions.endToken)),
    }))
    .sort((a, b) => b.score - a.score);
}

function survivors(steps: Step[], perState: number): Step[] {
  const seen = new Tally<number>();
  const kept: Step[] = [];
  for (const step of steps.sort((a, b) => b.score - a.score)) {
    seen.add(step.state);
    if (seen.count(step.state) <= perState && kept.push(step) >= MOST_PATHS + perState) break;
  }
  return kept;
}

function emissionsOf(last: Step): Emission[] {
  const emissions: Emission[] = [];
  for (let step: Step | undefined = last; step?.emission; step = step.before) emissions.push(step.emission);
  return emissions.reverse();
}
