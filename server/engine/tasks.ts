import { alignCorpus, type AlignedCorpus } from "../../core/align/aligned-corpus";
import { buildCorpus, type Example } from "../../core/align/corpus";
import { Judge } from "../../core/checks/evidence/judge";
import type { Knowledge } from "../../core/knowledge";
import { learnerNamed } from "../../core/learners";
import { extractRules } from "../../core/learners/default-refine/extract";
import { countLinks } from "../../core/learners/joint-ngram";
import { phoneSets } from "../../core/phones";
import { Notation } from "../../core/phones/notation";
import { sequenceAt } from "../../core/support/packed";

/** One string crosses to a worker far faster than many objects. No headword or symbol holds these separators. */
export function serializeExamples(examples: readonly Example[]): string {
  return examples.map(({ headword, symbols }) => `${headword}\0${symbols.join(" ")}\0`).join("");
}

function* deserializeExamples(text: string): Generator<Example> {
  const fields = text.split("\0");
  for (let i = 1; i < fields.length; i += 2) yield { headword: fields[i - 1], symbols: fields[i].split(" ") };
}

let opened: { run: number; judge: Judge } | undefined;

/** The work that is done off the main thread: plain data in, plain data out. */
export const tasks = {
  align(examples: string, phoneSet: string | undefined): AlignedCorpus {
    const notation = new Notation(phoneSets.find(({ id }) => id === phoneSet));
    return alignCorpus(buildCorpus(deserializeExamples(examples), notation));
  },

  countLinks,

  extractRules,

  train(corpus: AlignedCorpus, learner: string): unknown {
    return learnerNamed(learner).train(corpus);
  },

  /** Writes the scores of these folds' examples into `scores`, which all workers share. */
  score(run: number, knowledge: Knowledge, folds: readonly number[], scores: Float32Array): void {
    if (opened?.run !== run) opened = { run, judge: new Judge(knowledge) };
    const { judge } = opened;
    for (const example of folds.flatMap((fold) => sequenceAt(judge.heldOut.folds, fold))) {
      if (example < scores.length) scores[example] = judge.judge(judge.subjectAt(example)).score;
    }
  },
};

export type Tasks = typeof tasks;
