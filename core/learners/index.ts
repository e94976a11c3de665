import { InputError } from "../support/input-error";
import { listed } from "../support/wording";
import { analogy } from "./analogy";
import { defaultRefine } from "./default-refine";
import { directl, directlPlus } from "./directl";
import { ensemble } from "./ensemble";
import { jointNgram } from "./joint-ngram";
import { layeredBigram } from "./layered-bigram";
import type { Learner, Options } from "./learner";
import { lstm } from "./lstm";
import { mmHmm } from "./mm-hmm";
import { withStress } from "./stress";
import { tbl } from "./tbl";

/** The first is the default. */
export const learners: readonly Learner[] = [
  jointNgram,
  defaultRefine,
  tbl,
  analogy,
  mmHmm,
  directl,
  directlPlus,
  layeredBigram,
  lstm,
  ensemble,
];

/** Those whose rules can be printed. The first is the default. */
export const ruleLearners = learners.filter((learner) => "listRules" in learner);

/** The option `stress` wraps the learner and its model, so give the same options to train a model and to open it. */
export function learnerNamed(name: string, options: Options = {}): Learner {
  const learner = learners.find((candidate) => candidate.name === name);
  if (learner) return options.stress === undefined ? learner : withStress(learner);
  throw new InputError(`There is no learner "${name}". The learners are ${listed(learners.map((l) => l.name))}.`);
}
