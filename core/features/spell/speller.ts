import { Alphabet } from "../../align/alphabet";
import { learnerNamed } from "../../learners";
import type { TrainedModel } from "../../learners/trained";
import { composed } from "../../support/text";

/** Best first; none for a phone that the model has not met. */
export type Speller = (phones: readonly string[], count: number) => { letters: string[]; probability: number }[];

/** The model is of the corpus as it is if the learner is reversible, and else of the corpus `turned`. */
export function spellerOf({ learner: name, options, inventory, model }: TrainedModel): Speller {
  const learner = learnerNamed(name, options);
  const predictor = learner.open(model, new Alphabet(inventory));
  const [inputs, outputs] = learner.reversible
    ? [inventory.phones, inventory.graphemes]
    : [inventory.graphemes, inventory.phones];
  const idOf = new Map(inputs.map((phone, id) => [composed(phone), id]));
  return (phones, count) => {
    const ids = phones.map((phone) => idOf.get(composed(phone)) ?? -1);
    if (ids.includes(-1)) return [];
    const spellings = learner.reversible
      ? (predictor.spell?.(ids, count) ?? [])
      : predictor.predict(ids, count).map(({ phones: letters, probability }) => ({ letters, probability }));
    return spellings.map(({ letters, probability }) => ({ letters: letters.map((id) => outputs[id]), probability }));
  };
}
