import { Random } from "../../support/random";

export type Features = ReadonlyMap<number, number>;

export interface Sample {
  readonly features: Features;
  readonly label: 1 | -1;
}

/** What an example on the wrong side of the margin costs. */
const COST = 0.05;
const EPOCHS = 15;

/** A soft-margin machine, trained by coordinate descent on its dual. It gives a margin, above 0 for the label 1. */
export function trainSvm(examples: readonly Sample[], featureCount: number): (features: Features) => number {
  const weights = new Float64Array(featureCount);
  let bias = 0;
  const margin = (features: Features): number => {
    let sum = bias;
    for (const [id, value] of features) sum += weights[id] * value;
    return sum;
  };
  const duals = examples.map((example) => ({
    ...example,
    alpha: 0,
    norm: [...example.features.values()].reduce((sum, value) => sum + value ** 2, 1),
  }));
  const random = new Random(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const dual of random.shuffled(duals)) {
      const { features, label, alpha, norm } = dual;
      dual.alpha = Math.min(COST, Math.max(0, alpha + (1 - label * margin(features)) / norm));
      const step = label * (dual.alpha - alpha);
      for (const [id, value] of features) weights[id] += step * value;
      bias += step;
    }
  }
  return margin;
}
