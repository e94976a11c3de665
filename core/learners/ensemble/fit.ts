import { softmax } from "../../support/probability";

/** One held-out word: the features of each option, and which options are right. */
export interface Trial {
  readonly options: readonly (readonly number[])[];
  readonly isRight: readonly boolean[];
}

/** How firmly the weights are held to their prior. A few dozen words cannot move them far. */
const FIRMNESS = 40;
const ROUNDS = 30;

export function probabilitiesOf(options: readonly (readonly number[])[], weights: readonly number[]): number[] {
  return softmax(options.map((features) => features.reduce((sum, value, i) => sum + value * weights[i], 0)));
}

/** Makes the right options most probable, by Newton steps on one weight at a time. This also calibrates. */
export function fitWeights(trials: readonly Trial[], prior: readonly number[]): number[] {
  const weights = [...prior];
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of weights.keys()) {
      const firmness = FIRMNESS / Math.max(1, prior[i] ** 2);
      let slope = firmness * (weights[i] - prior[i]);
      let curvature = firmness;
      for (const { options, isRight } of trials) {
        let [mean, square, rightMean, rightShare] = [0, 0, 0, 1e-300];
        probabilitiesOf(options, weights).forEach((probability, option) => {
          const value = options[option][i];
          mean += probability * value;
          square += probability * value * value;
          if (isRight[option]) [rightMean, rightShare] = [rightMean + probability * value, rightShare + probability];
        });
        slope += mean - rightMean / rightShare;
        curvature += square - mean * mean;
      }
      weights[i] -= Math.max(-0.25, Math.min(0.25, slope / curvature));
    }
  }
  return weights;
}
