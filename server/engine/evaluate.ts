import type { AlignerChoice } from "../../core/align";
import type { Outcome } from "../../core/evaluate/outcome";
import { scoresOf, type Scores } from "../../core/evaluate/scores";
import { thinned, wordCountOf, type Split } from "../../core/evaluate/splits";
import type { Pronounced } from "../../core/learners/predict";
import type { Notation } from "../../core/phones/notation";
import { LEAST_TO_PREDICT } from "../../core/ranking/model-data";
import { encodePlainData } from "./plain-data";
import type { Run } from "./pool";
import { pronounceAll } from "./pronounce-all";
import { serializeExamples } from "./serialized-examples";
import { trainModel, type Method } from "./train";
import type { Progress } from "./host";

export interface Experiment {
  readonly methods: readonly Method[];
  readonly splits: readonly Split[];
  readonly notation: Notation;
  readonly aligner?: AlignerChoice;
  readonly nbest: number;
  /** So many splits are worked on, and held in memory, at once. */
  readonly abreast: number;
}

/** Times are for all the splits together; sizes are the mean of one. */
export interface Evaluation extends Scores {
  readonly learner: string;
  readonly trainingWords: number;
  /** Alignment included. */
  readonly trainSeconds: number;
  /** Of all threads together. */
  readonly trainCpuSeconds: number;
  /** For the best pronunciation of each test word. */
  readonly predictSeconds: number;
  readonly modelBytes: number;
}

const CURVE_SHARES = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2];

/** One evaluation for each method. They take turns, so that each is timed alone. */
export async function evaluate(experiment: Experiment, run: Run, progress: Progress): Promise<Evaluation[]> {
  const { methods, splits, notation, aligner, nbest, abreast } = experiment;
  const aligning = new Stopwatch();
  const records = methods.map((method) => ({
    method,
    outcomes: [] as Outcome[][],
    training: new Stopwatch(),
    predicting: new Stopwatch(),
    bytes: 0,
  }));
  for (let first = 0; first < splits.length; first += abreast) {
    const batch = splits.slice(first, first + abreast);
    progress("Aligning letters and phones", first / splits.length);
    const corpora = await aligning.time(() =>
      batch.map(({ train }) => run("align", serializeExamples(train), notation.phoneSet?.id, aligner)),
    );
    const words = batch.map(({ test }) => test.map(([{ headword }]) => headword));
    for (const [turn, record] of records.entries()) {
      const { method, outcomes, training, predicting } = record;
      const report = (stage: string, part: number): void => {
        progress(
          `${stage} ${method.learner.name}`,
          (first + (batch.length * (turn + part)) / records.length) / splits.length,
        );
      };
      report("Training", 0.1);
      const models = await training.time(() =>
        corpora.map(async (corpus) => encodePlainData(await trainModel(method, corpus, run))),
      );
      report("Testing", 0.7);
      const ask = (count: number): Promise<Pronounced[]>[] =>
        models.map((model, i) => pronounceAll(model, words[i], count, run));
      // A search for several is wider, and may put another first than `predict` would.
      const best = await predicting.time(() => ask(1));
      const lists = nbest > 1 ? await Promise.all(ask(nbest)) : best;
      for (const [i, { test }] of batch.entries()) {
        record.bytes += models[i].length;
        outcomes.push(
          test.map((word, w) => ({ word, best: best[i][w].predictions.at(0), nbest: lists[i][w].predictions })),
        );
      }
    }
  }
  const trainingWords = Math.round(splits.reduce((sum, { train }) => sum + wordCountOf(train), 0) / splits.length);
  return records.map(({ method, outcomes, training, predicting, bytes }) => ({
    learner: method.learner.name,
    trainingWords,
    ...scoresOf(outcomes.flat(), notation),
    trainSeconds: aligning.seconds + training.seconds,
    trainCpuSeconds: aligning.cpuSeconds + training.cpuSeconds,
    predictSeconds: predicting.seconds,
    modelBytes: Math.round(bytes / splits.length),
  }));
}

/** The experiment with ever more of its training words, ending with itself. */
export function growing(experiment: Experiment): Experiment[] {
  const smaller = CURVE_SHARES.map((share) => experiment.splits.map((split) => thinned(split, share)))
    .filter((splits) => splits.every(({ train }) => train.length >= LEAST_TO_PREDICT))
    .map((splits) => ({ ...experiment, splits, nbest: 1 }));
  return [...smaller, experiment];
}

class Stopwatch {
  seconds = 0;
  cpuSeconds = 0;

  async time<T>(start: () => Promise<T>[]): Promise<T[]> {
    const [began, usage] = [performance.now(), process.cpuUsage()];
    const results = await Promise.all(start());
    const { user, system } = process.cpuUsage(usage);
    this.seconds += (performance.now() - began) / 1000;
    this.cpuSeconds += (user + system) / 1e6;
    return results;
  }
}
