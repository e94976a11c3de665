import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import { Alphabet } from "../../core/align/alphabet";
import {
  DEFAULT_EXPLAINERS,
  needsTraining,
  type Explainer,
  type Explainers,
} from "../../core/features/explain/explainers";
import { WorkerPool, type Run } from "./pool";
import { train, usualMethod } from "./train";

/** Trains a learner as `predict` does by default, and opens it. */
export async function trainExplainer(name: string, corpus: AlignedCorpus, run: Run): Promise<Explainer> {
  const { learner, options } = usualMethod(name);
  const alphabet = new Alphabet(corpus);
  return { alphabet, predictor: learner.open(await train({ learner, corpus, options }, run), alphabet) };
}

/** Trains the hover's learners in the background. An old model answers until the new one is ready. */
export class BackgroundExplainers implements Explainers {
  names = DEFAULT_EXPLAINERS.names;
  readonly ready = new Map<string, Explainer>();
  private corpus?: AlignedCorpus;
  /** Those that have begun on `corpus`. */
  private readonly begun = new Map<string, AbortController>();

  /** A thread for each learner, outside the pool of the findings, so that nothing waits in line behind a slow one. */
  constructor(
    private readonly runner = (signal: AbortSignal): Run => new WorkerPool(1, { lowPriority: true }).runner(signal),
  ) {}

  choose(names = DEFAULT_EXPLAINERS.names): void {
    this.names = [...new Set(names)];
    for (const name of [...this.begun.keys(), ...this.ready.keys()].filter((other) => !names.includes(other))) {
      this.begun.get(name)?.abort();
      this.begun.delete(name);
      this.ready.delete(name);
    }
    const { corpus } = this;
    if (!corpus) return;
    for (const name of this.names) if (needsTraining(name) && !this.begun.has(name)) void this.begin(name, corpus);
  }

  /** With no corpus, training stops. */
  learnFrom(corpus: AlignedCorpus | undefined): void {
    for (const training of this.begun.values()) training.abort();
    this.begun.clear();
    this.corpus = corpus;
    this.choose(this.names);
  }

  private async begin(name: string, corpus: AlignedCorpus): Promise<void> {
    const training = new AbortController();
    this.begun.set(name, training);
    const explainer = await trainExplainer(name, corpus, this.runner(training.signal)).catch((error: unknown) => ({
      failure: error instanceof Error ? error.message : String(error),
    }));
    if (!training.signal.aborted) this.ready.set(name, explainer);
  }
}
