import type { Prediction } from "../learners/predict";
import type { Variants } from "./trials";

/** What a learner made of one test word. */
export interface Outcome {
  readonly word: Variants;
  /** Its answer when asked for one. */
  readonly best?: Prediction;
  /** Its answer when asked for several. */
  readonly nbest: readonly Prediction[];
}
