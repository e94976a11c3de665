import { createRequire } from "node:module";
import { DEFAULT_ALIGNER, methodOf, type AlignerChoice } from "../../core/align";
import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import { buildCorpus, type Corpus } from "../../core/align/corpus";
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
import { learnTranslation, type TranslationData } from "../../core/learners/translation";
import { indexPronunciations } from "../../core/learners/translation/corpus";
import { phoneSets } from "../../core/phones";
import { Notation } from "../../core/phones/notation";
import { findInventorySplits, withRunReplaced } from "../../core/ranking/inventory-splits";
import type { ModelData, RankingData } from "../../core/ranking/model-data";
import { countEdits, type EditCountData } from "../../core/ranking/models/edit-counts";
import { shortenLinks, shortNgrams } from "../../core/ranking/models/family-joint";
import { HeldOutModels } from "../../core/ranking/models/held-out-models";
import { JointModel } from "../../core/ranking/models/joint-model";
import { countMarginals } from "../../core/ranking/models/marginals";
import { judgeHalfByNetwork } from "../../core/ranking/models/recurrent";
import { learnSecondOpinion, type SecondOpinionData } from "../../core/ranking/models/second-opinion";
import { countByStem } from "../../core/ranking/models/stem-counts";
import { Prefilter } from "../../core/ranking/prefilter";
import { Ranker } from "../../core/ranking/ranker";
import { findSplits, type Split } from "../../core/ranking/splits";
import { sameSequence } from "../../core/support/packed";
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

/** A lexicon on its way to a worker. `examples` is as `serializeExamples` writes it. */
export interface OtherLexicon {
  readonly examples: string;
  readonly phoneSet?: string;
}

let pronouncing: { run: number; pronounce: Pronouncer } | undefined;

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

  countByStem,
  shortenLinks,
  judgeHalfByNetwork,
  /** A split in one context is left out where one through the whole inventory takes it in. */
  findSplits({ corpus, marginals, ngrams, familyNgrams }: RankingData): Split[] {
    const wide = findInventorySplits(corpus, marginals.stems.keys, shortNgrams(ngrams, familyNgrams));
    const isTakenIn = ({ usual, rare }: Split): boolean =>
      wide.some((split) => sameSequence(withRunReplaced(rare, split.rare, split.usual), usual));
    return [...wide, ...findSplits(corpus, marginals.concordance).filter((split) => !isTakenIn(split))];
  },
  learnSecondOpinion(
    name: string,
    other: OtherLexicon,
    corpus: Corpus,
    stemKeys: Int32Array,
  ): SecondOpinionData | undefined {
    const pronunciations = indexPronunciations(deserializeExamples(other.examples), notationOf(other.phoneSet));
    return learnSecondOpinion(name, pronunciations, corpus, stemKeys);
  },

  learnTranslation(other: OtherLexicon, own: OtherLexicon): TranslationData | undefined {
    const corpus = buildCorpus(deserializeExamples(own.examples), notationOf(own.phoneSet));
    return learnTranslation(
      corpus,
      indexPronunciations(deserializeExamples(other.examples), notationOf(other.phoneSet)),
    );
  },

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
      new Ranker(new HeldOutModels(models.joint, rankingData)),
      scores.length,
    ));
    for (let example = from; example < to; example++) {
      scores[example] = prefilter.score(example);
    }
  },
};

export type Tasks = typeof tasks;
