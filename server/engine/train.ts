import { DEFAULT_ALIGNER, type AlignerChoice } from "../../core/align";
import { inventoryOf, type AlignedCorpus } from "../../core/align/aligned-corpus";
import type { Analysis } from "../../core/analysis/analysis";
import { learnerNamed, learners } from "../../core/learners";
import { jointNgram } from "../../core/learners/joint-ngram";
import type { Training } from "../../core/learners/learner";
import { stressChoices } from "../../core/learners/stress";
import type { TrainedModel } from "../../core/learners/trained";
import { modelCache } from "./cache";
import { userStore } from "./cache/user-store";
import type { Host } from "./host";
import { alignSnapshot, learnToPredict } from "./learn";
import type { Run } from "./pool";
import { serializeExamples } from "./serialized-examples";

export const BEST_LEARNER = "ensemble";
/** With fewer entries the best learner has too few to weigh its members by, and with more it takes too long to wait for. */
export const BEST_BY_DEFAULT = {
  least: 500,
  most: Number(/^\d+$/.exec(process.env.PHONOLINT_BEST_UP_TO ?? "") ?? 10_000),
};

/** A learner with its options. */
export type Method = Omit<Training, "corpus">;

export async function trainModel(method: Method, corpus: AlignedCorpus, run: Run): Promise<TrainedModel> {
  const model = await train({ ...method, corpus }, run);
  return { learner: method.learner.name, options: method.options ?? {}, inventory: inventoryOf(corpus), model };
}

/** Trains a learner in the workers, its parts side by side. */
export async function train({ learner, corpus, options = {} }: Training, run: Run): Promise<unknown> {
  const parts = await Promise.all(learner.parts?.(corpus, options).map((part) => train(part, run)) ?? []);
  return run("train", corpus, learner.name, options, parts);
}

/** Aligns the lexicon and trains the method on it. The usual method's counts may come from the cache. */
export function trainOn(analysis: Analysis, method: Method, aligner: AlignerChoice, host: Host): Promise<TrainedModel> {
  const { learner, options = {} } = method;
  return host.withProgress(async (progress) => {
    if (learner.name === jointNgram.name && aligner === DEFAULT_ALIGNER && options.stress === stressChoices[0]) {
      const cache = host.usesCache ? modelCache() : undefined;
      const { corpus, ngrams } = await learnToPredict(analysis, host.run, progress, cache);
      const model = learner.train(corpus, options, [ngrams]);
      return { learner: learner.name, options, inventory: inventoryOf(corpus), model };
    }
    const snapshot = analysis.snapshot();
    const store =
      host.usesCache && learner.name === BEST_LEARNER && aligner === DEFAULT_ALIGNER ? userStore() : undefined;
    const basis = JSON.stringify([options, analysis.lexicon.notation.phoneSet?.id]);
    const key = store?.keyOf(BEST_LEARNER, basis, serializeExamples(snapshot.entries)) ?? "";
    const known = await store?.read(key);
    if (known) return known as TrainedModel;
    progress("Aligning letters and phones", 0);
    const corpus = await alignSnapshot(analysis, snapshot, host.run, aligner);
    progress("Learning to predict", 0.5);
    const trained = await trainModel(method, corpus, host.run);
    await store?.write(key, trained);
    return trained;
  });
}

/** A learner as it is trained when no option is given. */
export function usualMethod(name: string): Method {
  const options = { stress: stressChoices[0] };
  return { learner: learnerNamed(name, options), options };
}

export function defaultMethod(entryCount: number): Method {
  const isBest = entryCount >= BEST_BY_DEFAULT.least && entryCount <= BEST_BY_DEFAULT.most;
  return usualMethod(isBest ? BEST_LEARNER : learners[0].name);
}
