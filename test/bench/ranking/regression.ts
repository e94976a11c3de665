import { logistic } from "../../../core/support/probability";

export interface Observation {
  /** The first is always 1. */
  readonly inputs: readonly number[];
  readonly target: number;
  readonly weight: number;
  /** Log odds that the fitted sum is added to. */
  readonly offset?: number;
}

/** By coordinate descent on centred inputs. `ridge` pulls each standardized coefficient but the first towards 0. */
export function logisticRegression(rows: readonly Observation[], ridge: number): number[] {
  const total = rows.reduce((sum, { weight }) => sum + weight, 0);
  const average = (value: (row: Observation) => number) =>
    rows.reduce((sum, row) => sum + row.weight * value(row), 0) / total;
  const means = rows[0].inputs.map((_, i) => (i === 0 ? 0 : average(({ inputs }) => inputs[i])));
  const pulls = means.map((mean, i) => (i === 0 ? 0 : ridge * average(({ inputs }) => (inputs[i] - mean) ** 2)));
  const fitted = means.map(() => 0);
  const logOdds = Float64Array.from(rows, ({ offset = 0 }) => offset);
  for (let round = 0; round < 80; round++) {
    fitted.forEach((value, i) => {
      let slope = pulls[i] * value;
      let curvature = pulls[i];
      rows.forEach(({ inputs, target, weight }, row) => {
        const probability = logistic(logOdds[row]);
        slope += weight * (probability - target) * (inputs[i] - means[i]);
        curvature += weight * probability * (1 - probability) * (inputs[i] - means[i]) ** 2;
      });
      const change = Math.max(-1, Math.min(1, (-0.7 * slope) / (curvature + 1e-9)));
      fitted[i] += change;
      rows.forEach(({ inputs }, row) => (logOdds[row] += change * (inputs[i] - means[i])));
    });
  }
  return fitted.with(0, fitted[0] - fitted.reduce((sum, each, i) => sum + each * means[i], 0));
}

/** Short enough for weights.json. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
