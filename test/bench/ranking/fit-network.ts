import { featureNames } from "../../../core/ranking/features";
import { Network } from "../../../core/ranking/network";
import { Random } from "../../../core/support/random";
import { isPlanted, type Cases } from "./cases";
import { rounded } from "./regression";

/** No lexicon counts for more than this many entries, so that English does not drown the rest. */
const MOST_ENTRIES = 40_000;
/** Slips are made this common in fitting. The trees then bring the odds to those of real errors. */
const FITTED_RATE = 0.1;
/** Published entries hold errors too. Past odds of one over this, a "clean" case stops pulling the weights. */
const UNLABELLED = 0.05;
/** How much naming the right repair counts beside noticing the slip. */
const REPAIR_WEIGHT = 0.5;
const EPOCHS = 9;
const BATCH = 64;
const LEARNING_RATE = 0.003;
const DECAY = 0.1;

interface Drawn {
  readonly features: Float32Array;
  readonly isWrong: boolean;
  readonly restoring: number;
  readonly weight: number;
  /** Of being drawn in an epoch. Easy clean cases are drawn seldom, and weigh more. */
  readonly chance: number;
}

/** It sees no label: only planted slips, and entries as they are published. */
export function fitNetwork(lexicons: readonly Cases[]): number[] {
  const features = featureNames;
  const pool = lexicons.flatMap(poolOf);
  const { means, deviations } = momentsOf(pool, features.length);
  const standardized = pool.map((drawn) => ({
    ...drawn,
    features: drawn.features.map((value, i) => (value - means[i % features.length]) / deviations[i % features.length]),
  }));
  const network = train(standardized, features.length);

  // Fold the standardization into the weights that read signs, so that the product needs none.
  const { weights } = network;
  for (const start of [
    ...Array.from({ length: Network.WIDE }, (_, unit) => unit * (features.length + 1)),
    network.shortcuts,
  ]) {
    features.forEach((_, i) => (weights[start + features.length] -= (weights[start + i] /= deviations[i]) * means[i]));
  }
  return Array.from(weights, rounded);
}

function poolOf({ cases, entryCount }: Cases): Drawn[] {
  const scale = Math.min(1, MOST_ENTRIES / entryCount);
  const slipWeight = (FITTED_RATE * scale * entryCount) / cases.filter(isPlanted).length;
  return cases
    .filter(({ rows, labelled }) => rows.length > 0 && !labelled)
    .map((each) => {
      const { gain, rows, restoring } = each;
      const isWrong = isPlanted(each);
      const weight = isWrong ? slipWeight : each.weight * scale;
      const interest = isWrong ? 4 : gain > 8 ? 3 : gain > 5 ? 1 : gain > 2 ? 0.2 : 0.08;
      const chance = Math.min(1, interest * weight);
      return { features: rows, restoring, isWrong, weight: weight / chance, chance };
    });
}

function momentsOf(pool: readonly Drawn[], width: number) {
  const [sums, squares] = [new Float64Array(width), new Float64Array(width)];
  for (const { features } of pool) {
    for (let i = 0; i < width; i++) [sums[i], squares[i]] = [sums[i] + features[i], squares[i] + features[i] ** 2];
  }
  const means = sums.map((sum) => sum / pool.length);
  return {
    means,
    deviations: squares.map((sum, i) => Math.max(0.25, Math.sqrt(Math.abs(sum / pool.length - means[i] ** 2)))),
  };
}

/** AdamW, with a learning rate that falls to nothing. */
function train(pool: readonly Drawn[], inputCount: number): Network {
  const random = new Random(1);
  const network = new Network(inputCount);
  const { weights } = network;
  for (let i = 0; i < network.shortcuts; i++)
    weights[i] = (random.next() - 0.5) * (i < network.secondLayer ? 0.25 : 0.6);
  weights[weights.length - 1] = -3;
  const [gradient, mean, variance] = [0, 1, 2].map(() => new Float64Array(weights.length));
  for (let epoch = 0, step = 1; epoch < EPOCHS; epoch++) {
    const drawn = random.shuffled(pool.filter(({ chance }) => random.next() < chance));
    for (let start = 0; start < drawn.length; start += BATCH, step++) {
      gradient.fill(0);
      for (const each of drawn.slice(start, start + BATCH)) addGradient(network, each, gradient);
      const rate = LEARNING_RATE * (1 - (epoch + start / drawn.length) / EPOCHS);
      const correction = Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step);
      for (let i = 0; i < weights.length; i++) {
        mean[i] += 0.1 * (gradient[i] - mean[i]);
        variance[i] += 0.001 * (gradient[i] ** 2 - variance[i]);
        weights[i] -=
          rate *
          ((correction * mean[i]) / (Math.sqrt(variance[i]) + 1e-8) +
            (i < weights.length - 1 ? DECAY * weights[i] : 0));
      }
    }
  }
  return network;
}

const activations = Array.from({ length: 16 }, () => new Float32Array(Network.WIDE + Network.NARROW));
const wideErrors = new Float64Array(Network.WIDE);

/** Of the log loss, where the odds that an entry is wrong are the sum of its repairs' odds. */
function addGradient(network: Network, { features, isWrong, restoring, weight }: Drawn, gradient: Float64Array): void {
  const { WIDE, NARROW } = Network;
  const { inputCount, weights } = network;
  const odds: number[] = [];
  for (let at = 0; at < features.length; at += inputCount)
    odds.push(Math.exp(network.logOdds(features, at, activations[odds.length])));
  const total = odds.reduce((a, b) => a + b, 1e-30);
  const addUnit = (start: number, inputs: Float32Array, at: number, count: number, error: number) => {
    for (let i = 0; i < count; i++) gradient[start + i] += error * inputs[at + i];
    gradient[start + count] += error;
  };
  odds.forEach((own, repair) => {
    let error = own / (1 + total) - (isWrong ? own / total : (UNLABELLED * own) / (1 + UNLABELLED * total));
    if (restoring >= 0) error += REPAIR_WEIGHT * (own / total - +(repair === restoring));
    if (Math.abs((error *= weight)) < 1e-3) return;
    const hidden = activations[repair];
    addUnit(network.shortcuts, features, repair * inputCount, inputCount, error);
    wideErrors.fill(0);
    for (let unit = 0; unit < NARROW; unit++) {
      if (hidden[WIDE + unit] === 0) continue;
      const [start, unitError] = [network.secondLayer + unit * (WIDE + 1), error * weights[network.outputLayer + unit]];
      gradient[network.outputLayer + unit] += error * hidden[WIDE + unit];
      addUnit(start, hidden, 0, WIDE, unitError);
      for (let i = 0; i < WIDE; i++) wideErrors[i] += unitError * weights[start + i];
    }
    for (let unit = 0; unit < WIDE; unit++) {
      if (hidden[unit] > 0)
        addUnit(unit * (inputCount + 1), features, repair * inputCount, inputCount, wideErrors[unit]);
    }
  });
}
