import type { Inventory } from "../align/aligned-corpus";
import { Alphabet } from "../align/alphabet";
import { learnerNamed } from "./index";
import type { Options } from "./learner";
import { pronounce, type Pronounced } from "./predict";

/** A model with all that it takes to predict from it, as plain data. */
export interface TrainedModel {
  readonly learner: string;
  readonly options: Options;
  readonly inventory: Inventory;
  readonly model: unknown;
}

export type Pronouncer = (word: string, count: number) => Pronounced;

export function pronouncerOf({ learner, options, inventory, model }: TrainedModel): Pronouncer {
  const alphabet = new Alphabet(inventory);
  const predictor = learnerNamed(learner, options).open(model, alphabet);
  return (word, count) => pronounce(predictor, alphabet, word, count);
}
