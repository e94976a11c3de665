import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { isSampled } from "../../align/folds";
import { subcorpus } from "../../align/subcorpus";
import { pack, sequenceAt } from "../../support/packed";
import { appendTo } from "../../support/tally";
import { jointNgram, type JointNgramModel } from "../joint-ngram";
import { countNgrams } from "../joint-ngram/count";
import type { Learner } from "../learner";
import { lstm } from "../lstm";
import type { Trained } from "../lstm/train";
import { marksOf, patternsOf } from "../prosody";
import { CandidatePool, PRIOR_WEIGHTS, VOTERS, type Members } from "./candidate-pool";
import { fitWeights } from "./fit";
import { EnsemblePredictor, type EnsembleModel } from "./predictor";

/** Up to this size, there is time to train the slow members again on the held-out words too. */
const SMALL = 2500;
const PATTERN_ORDER = 7;

/** Reranks the candidates of other learners, with weights fitted on words that none of them has seen. */
export const ensemble: Learner<EnsembleModel> = {
  name: "ensemble",
  seesWholeWord: true,
  parts(corpus) {
    const corpora = [seenPart(corpus), ...(corpus.folds.length <= SMALL ? [corpus] : [])];
    return corpora.flatMap((each) => [lstm, ...VOTERS].map((learner) => ({ learner, corpus: each })));
  },
  train(corpus, _, parts = []) {
    const [seen, whole] = [parts.slice(0, 1 + VOTERS.length), parts.slice(-1 - VOTERS.length)];
    const pool = new CandidatePool(membersOf(seenPart(corpus), seen), new Alphabet(corpus));
    const answers = new Map<string, number[]>();
    for (const example of corpus.folds.keys()) {
      if (isHeldOut(corpus, example)) appendTo(answers, sequenceAt(corpus.spellings, example).join(), example);
    }
    const trials = [...answers.values()].map((examples) => {
      const right = new Set(examples.map((example) => sequenceAt(corpus.pronunciations, example).join()));
      const { proposals, doubt } = pool.consult(sequenceAt(corpus.spellings, examples[0]), 1);
      const isRight = proposals.map(({ phones }) => right.has(phones.join()));
      return {
        options: [...proposals.map(({ features }) => features), doubt],
        isRight: [...isRight, !isRight.includes(true)],
      };
    });
    const members = membersOf(corpus, whole);
    // Two more networks that have seen nearly everything are worth keeping.
    const networks = [...new Set([seen[0], whole[0]] as Trained[][])].flat();
    return { ...members, networks, weights: fitWeights(trials, PRIOR_WEIGHTS) };
  },
  open: (model, alphabet) => new EnsemblePredictor(model, alphabet),
};

function isHeldOut({ folds }: AlignedCorpus, example: number): boolean {
  return isSampled(folds, example, Math.min(1500, folds.length * (folds.length <= SMALL ? 0.12 : 0.035)));
}

function seenPart(corpus: AlignedCorpus): AlignedCorpus {
  return subcorpus(corpus, (example) => !isHeldOut(corpus, example));
}

function membersOf(corpus: AlignedCorpus, [networks, ...voters]: readonly unknown[]): Members {
  const marks = marksOf(corpus);
  const ngrams: JointNgramModel = jointNgram.train(corpus);
  const patterns = countNgrams(pack(patternsOf(corpus, marks)), 1 + Math.max(0, ...marks), PATTERN_ORDER);
  return { alignmentModel: corpus.alignmentModel, ngrams, networks: networks as Trained[], voters, marks, patterns };
}
