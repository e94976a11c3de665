import { InputError } from "../input-error";
import { listed } from "../support/wording";
import { defaultRefine } from "./default-refine";
import { ensemble } from "./ensemble";
import { jointNgram } from "./joint-ngram";
import type { Learner } from "./learner";
import { lstm } from "./lstm";

/** The first is the default. */
export const learners: readonly Learner[] = [jointNgram, defaultRefine, lstm, ensemble];

/** Those whose rules can be printed. The first is the default. */
export const ruleLearners = learners.filter((learner) => "listRules" in learner);

export function learnerNamed(name: string): Learner {
  const learner = learners.find((candidate) => candidate.name === name);
  if (learner) return learner;
  throw new InputError(`There is no learner "${name}". The learners are ${listed(learners.map((l) => l.name))}.`);
}
