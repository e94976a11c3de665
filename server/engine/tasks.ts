import { createRequire } from "node:module";
import { DEFAULT_ALIGNER, methodOf, type AlignerChoice } from "../../core/align";
import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import { buildCorpus } from "../../core/align/corpus";
import type { Solver } from "../../core/align/integer-program";
import type { Accuracy } from "../../core/evaluate/metrics";
import { trainAndTest } from "../../core/evaluate/trials";
import { invertCorpus } from "../../core/features/spell/inverted-corpus";
import { learnerNamed } from "../../core/learners";
import { extractRules } from "../../core/learners/default-refine/extract";
import { countLinks, jointNgram } from "../../core/learners/joint-ngram";
import type { Options } from "../../core/learners/learner";
import type { Pronounced } from "../../core/learners/predict";
import { withStress } from "../../core/learners/stress";
import { pronouncerOf, type Pronouncer, type TrainedModel } from "../../core/learners/trained";
import { phoneSets } from "../../core/phones";
import { Notation } from "../../core/phones/notation";
import type { ModelData } from "../../core/ranking/model-data";
import { countEdits, type EditCountData } from "../../core/ranking/models/edit-counts";
import { HeldOutModels } from "../../core/ranking/models/held-out-models";
import { JointModel } from "../../core/ranking/models/joint-model";
import { countMarginals } from "../../core/ranking/models/marginals";
import { Prefilter } from "../../core/ranking/prefilter";
import { Ranker } from "../../core/ranking/ranker";
import { findSplits } from "../../core/ranking/splits";
import { decodePlainData } from "./plain-data";
import { deserializeExamples } from "./serialized-examples";
import type * as Highs from "./solver";

function notationOf(phoneSet: string | undefined): Notation {
  return new Notation(phoneSets.find(({ id }) => id === phoneSet));
}

/** A bundle of its own, so that no other work waits for it to load. */
function loadSolver(): Promise<Solver> {
  return (createRequire(__filename)("./solver.js") as typeof Highs).loadHighs();
}

/** A worker keeps the models of its last run open, since each holds a copy of the counts. */
let opened: { run: number; joint: JointModel; prefilter?: Prefilter } | undefined;

function open(run: number, { corpus, ngrams }: ModelData): NonNullable<typeof opened> {
  if (opened?.run !== run) opened = { run, joint: new JointModel(corpus, ngrams) };
  return opened;
}

let pronouncing: { run: number; pronounce: Pronouncer } | undefined;

export type RankingData = Required<Pick<ModelData, "corpus" | "ngrams" | "marginals" | "editCounts">>;

/** The work that is done off the main thread: plain data in, plain data out. */
export const tasks = {
  async align(
    examples: string,
    phoneSet: string | undefined,
    aligner: AlignerChoice = DEFAULT_ALIGNER,
  ): Promise<AlignedCorpus> {
    return methodOf(aligner)(buildCorpus(deserializeExamples(examples), notationOf(phoneSet)), loadSolver);
  },

  invertCorpus,

  countLinks,

  extractRules,

  countMarginals,

  findSplits,

  countEdits(run: number, modelData: ModelData): EditCountData {
    return countEdits(open(run, modelData).joint);
  },

  train(corpus: AlignedCorpus, learner: string, options?: Options, parts?: readonly unknown[]): unknown {
    return learnerNamed(learner, options).train(corpus, options, parts);
  },

  /** `model` is an encoded `TrainedModel`, opened once for each run. */
  pronounce(run: number, model: Uint8Array, words: readonly string[], count: number): Pronounced[] {
    if (pronouncing?.run !== run)
      pronouncing = { run, pronounce: pronouncerOf(decodePlainData(model) as TrainedModel) };
    const { pronounce } = pronouncing;
    return words.map((word) => pronounce(word, count));
  },

  trainAndTest(train: string, test: string, phoneSet: string | undefined): Accuracy {
    const learner = withStress(jointNgram);
    return trainAndTest(learner, deserializeExamples(train), deserializeExamples(test), notationOf(phoneSet));
  },

  /** Writes the scores of the examples from `from` up to `to` into `scores`, which all workers share. */
  score(run: number, rankingData: RankingData, from: number, to: number, scores: Float32Array): void {
    const models = open(run, rankingData);
    const prefilter = (models.prefilter ??= new Prefilter(
      new Ranker(new HeldOutModels(models.joint, rankingData.marginals, rankingData.editCounts)),
      scores.length,
    ));
    for (let example = from; example < to; example++) {
      scores[example] = prefilter.score(example);
    }
  },
};

export type Tasks = typeof tasks;
