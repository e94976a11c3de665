import { inventoryOf, type AlignedCorpus } from "../../core/align/aligned-corpus";
import type { Analysis } from "../../core/analysis";
import type { Training } from "../../core/learners/learner";
import type { TrainedModel } from "../../core/learners/trained";
import type { KnowledgeCache } from "./cache/knowledge-cache";
import { learnToPredict, type Progress } from "./learn";
import type { Run } from "./pool";

/** A learner with its options. */
export type Method = Omit<Training, "corpus">;

export async function trainModel(method: Method, corpus: AlignedCorpus, run: Run): Promise<TrainedModel> {
  const model = await train({ ...method, corpus }, run);
  return { learner: method.learner.name, options: method.options ?? {}, inventory: inventoryOf(corpus), model };
}

/** As `trainModel` for the joint n-grams with their usual aligner and stress, whose counts may be in the cache. */
export async function usualModel(
  { learner, options = {} }: Method,
  analysis: Analysis,
  run: Run,
  progress: Progress,
  cache?: KnowledgeCache,
): Promise<TrainedModel> {
  const { corpus, ngrams } = await learnToPredict(analysis, run, progress, cache);
  const model = learner.train(corpus, options, [ngrams]);
  return { learner: learner.name, options, inventory: inventoryOf(corpus), model };
}

/** Trains a learner in the workers, its parts side by side. */
export async function train({ learner, corpus, options = {} }: Training, run: Run): Promise<unknown> {
  const parts = await Promise.all(learner.parts?.(corpus, options).map((part) => train(part, run)) ?? []);
  return run("train", corpus, learner.name, options, parts);
}
