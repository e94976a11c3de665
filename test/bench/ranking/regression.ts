import { logistic } from "../../../core/support/probability";

export interface Observation {
  /** The first is always 1. */
  readonly inputs: ArrayLike<number>;
  readonly target: number;
  readonly weight: number;
  /** Log odds that the fitted sum is added to. */
  readonly offset?: number;
}

/** By Newton's method. `ridge` pulls each standardized coefficient but the first towards 0. */
export function logisticRegression(rows: readonly Observation[], ridge: number): number[] {
  const size = rows[0].inputs.length;
  const total = rows.reduce((sum, { weight }) => sum + weight, 0);
  const average = (value: (row: Observation) => number) =>
    rows.reduce((sum, row) => sum + row.weight * value(row), 0) / total;
  const pulls = Array.from({ length: size }, (_, i) => {
    const mean = average(({ inputs }) => inputs[i]);
    return ridge * average(({ inputs }) => (inputs[i] - mean) ** 2) + 1e-6;
  });
  const logOddsOf = ({ inputs, offset = 0 }: Observation, coefficients: readonly number[]) => {
    for (let i = 0; i < size; i++) offset += coefficients[i] * inputs[i];
    return offset;
  };
  const lossOf = (coefficients: readonly number[]) =>
    total * average((row) => Math.log1p(Math.exp((1 - 2 * row.target) * logOddsOf(row, coefficients)))) +
    coefficients.reduce((sum, value, i) => sum + (pulls[i] * value ** 2) / 2, 0);
  let fitted = pulls.map(() => 0);
  for (let loss = lossOf(fitted), gain = Infinity; gain > 1e-4 * loss;) {
    const slopes = fitted.map((value, i) => pulls[i] * value);
    const curvatures = pulls.map((pull, i) => new Float64Array(size).fill(pull, i, i + 1));
    for (const row of rows) {
      const { inputs, target, weight } = row;
      const probability = logistic(logOddsOf(row, fitted));
      for (let i = 0; i < size; i++) {
        if (inputs[i] === 0) continue;
        slopes[i] += weight * (probability - target) * inputs[i];
        const [factor, sums] = [weight * probability * (1 - probability) * inputs[i], curvatures[i]];
        for (let j = i; j < size; j++) sums[j] += factor * inputs[j];
      }
    }
    const step = solve(curvatures, slopes);
    // A full step may overshoot while the fit is still far off.
    const tries = [1, 0.5, 0.1, 0].map((share) => fitted.map((value, i) => value - share * step[i]));
    fitted = tries.find((each) => lossOf(each) <= loss) ?? fitted;
    gain = loss - lossOf(fitted);
    loss -= gain;
  }
  return fitted;
}

/** Gaussian elimination, in place, for a positive definite matrix of which only the upper triangle is given. */
function solve(matrix: Float64Array[], right: number[]): number[] {
  const size = right.length;
  for (let i = 0; i < size; i++) {
    for (let below = i + 1; below < size; below++) {
      const factor = matrix[i][below] / matrix[i][i];
      for (let j = below; j < size; j++) matrix[below][j] -= factor * matrix[i][j];
      right[below] -= factor * right[i];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) right[i] -= matrix[i][j] * right[j];
    right[i] /= matrix[i][i];
  }
  return right;
}

/** Short enough for weights.json. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
