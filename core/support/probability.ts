export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** Turns log probabilities, known up to a constant, into probabilities. */
export function softmax(scores: readonly number[]): number[] {
  const best = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((a, b) => a + b, 0);
  return odds.map((each) => each / total);
}
