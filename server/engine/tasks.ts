import { createRequire } from "node:module";
import { DEFAULT_ALIGNER, methodOf, type AlignerChoice } from "../../core/align";
import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import { buildCorpus } from "../../core/align/corpus";
import type { Solver } from "../../core/align/integer-program";
import { countHabits, type HabitCounts } from "../../core/checks/evidence/habits";
import { JointModel } from "../../core/checks/evidence/joint-model";
import { Judge } from "../../core/checks/evidence/judge";
import { countRegularities } from "../../core/checks/evidence/regularities";
import { Screen } from "../../core/checks/evidence/screen";
import { findSplits } from "../../core/checks/evidence/splits";
import { Witnesses } from "../../core/checks/evidence/witnesses";
import type { Accuracy } from "../../core/evaluate/metrics";
import { trainAndTest } from "../../core/evaluate/trials";
import type { Knowledge } from "../../core/knowledge";
import { learnerNamed } from "../../core/learners";
import { extractRules } from "../../core/learners/default-refine/extract";
import type { Options } from "../../core/learners/learner";
import { withStress } from "../../core/learners/stress";
import { countLinks, jointNgram } from "../../core/learners/joint-ngram";
import { pronouncerOf, type Pronouncer, type TrainedModel } from "../../core/learners/trained";
import { phoneSets } from "../../core/phones";
import { Notation } from "../../core/phones/notation";
import { turned } from "../../core/spell/turned";
import type * as Highs from "./solver";
import type { Pronounced } from "../../core/pronounce";
import { decodePlainData } from "./plain-data";
import { deserializeExamples } from "./serialized-examples";

function notationOf(phoneSet: string | undefined): Notation {
  return new Notation(phoneSets.find(({ id }) => id === phoneSet));
}

/** A bundle of its own, so that no other work waits for it to load. */
function loadSolver(): Promise<Solver> {
  return (createRequire(__filename)("./solver.js") as typeof Highs).loadHighs();
}

/** A worker keeps the models of its last run open, since each holds a copy of the counts. */
let opened: { run: number; joint: JointModel; screen?: Screen } | undefined;

function open(run: number, { corpus, ngrams }: Knowledge): NonNullable<typeof opened> {
  if (opened?.run !== run) opened = { run, joint: new JointModel(corpus, ngrams) };
  return opened;
}

let pronouncing: { run: number; pronounce: Pronouncer } | undefined;

export type Grounds = Required<Pick<Knowledge, "corpus" | "ngrams" | "regularities" | "habits">>;

/** The work that is done off the main thread: plain data in, plain data out. */
export const tasks = {
  async align(
    examples: string,
    phoneSet: string | undefined,
    aligner: AlignerChoice = DEFAULT_ALIGNER,
  ): Promise<AlignedCorpus> {
    return methodOf(aligner)(buildCorpus(deserializeExamples(examples), notationOf(phoneSet)), loadSolver);
  },

  turned,

  countLinks,

  extractRules,

  countRegularities,

  findSplits,

  countHabits(run: number, knowledge: Knowledge): HabitCounts {
    return countHabits(open(run, knowledge).joint);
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
  score(run: number, grounds: Grounds, from: number, to: number, scores: Float32Array): void {
    const models = open(run, grounds);
    const screen = (models.screen ??= new Screen(
      new Judge(new Witnesses(models.joint, grounds.regularities, grounds.habits)),
      scores.length,
    ));
    for (let example = from; example < to; example++) {
      scores[example] = screen.score(example);
    }
  },
};

export type Tasks = typeof tasks;
