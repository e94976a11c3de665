import type { Training } from "../../core/learners/learner";
import type { Run } from "./pool";

/** Trains a learner in the workers, its parts side by side. */
export async function train({ learner, corpus, options = {} }: Training, run: Run): Promise<unknown> {
  const parts = await Promise.all(learner.parts?.(corpus, options).map((part) => train(part, run)) ?? []);
  return run("train", corpus, learner.name, options, parts);
}
