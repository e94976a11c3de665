import { Network } from "./network";

/** What `npm run fit` writes to weights.json. */
export interface Weights {
  /** The names of the network's inputs, in order. */
  readonly features: readonly string[];
  readonly network: readonly number[];
  /** A bias, then a weight for the log odds of a slip, then one for each of SUBTLE_SIGNS. */
  readonly subtle: readonly number[];
}

export interface Weighed {
  /** The estimated chance that the entry is wrong. */
  readonly score: number;
  /** For each repair, the chance that it is the one, if the entry is wrong. */
  readonly shares: readonly number[];
}

/** Errors of judgement look less like slips than merely improbable. These signs of the best repair speak of that. */
const SUBTLE_SIGNS = ["margin", "surprise", "editRate", "rivalOdds"];

/**
 * A fitted model dilutes one overwhelming sign among many ordinary ones, so these two also count by themselves.
 * The odds that each adds rise along a logistic curve to MOST_BY_ONE_SIGN, and are halfway there at `middle`.
 */
const OVERWHELMING = [
  { feature: "exception", middle: 6.5, slope: 1.5 },
  { feature: "familyConflict", middle: 6.5, slope: 0.8 },
];
const MOST_BY_ONE_SIGN = 0.55;
/** Mere improbability never makes a finding by itself. */
const MOST_SUBTLE_ODDS = 0.33;
/** Odds of a slip below these fade, so that far down the list the subtle signs decide. */
const FAINT_ODDS = 0.12;
/** Fitting plants misspellings as often as any slip, but real headwords come from word lists, and are mostly right. */
const RESPELLING = 0.25;
/** What remains of the odds against an abbreviation. */
const EXCUSED = 0.002;

/** Weighs an entry's repairs against its being right as it stands. Each way of being wrong adds its odds. */
export class Scorer {
  private readonly network: Network;
  private readonly hidden = new Float32Array(Network.WIDE + Network.NARROW);
  private readonly column: ReadonlyMap<string, number>;

  constructor(private readonly weights: Weights) {
    this.network = new Network(weights.features.length, weights.network);
    this.column = new Map(weights.features.map((name, i) => [name, i]));
  }

  /** `signs` has a row for each repair. */
  weigh(features: Float32Array): Weighed {
    const slipOdds = this.slipOdds(features);
    const inputs = this.subtleInputs(features, slipOdds);
    const subtleOdds = Math.exp(inputs.reduce((all, input, i) => all + input * this.weights.subtle[i], 0));
    const repairOdds = slipOdds.map((odds, repair) =>
      OVERWHELMING.reduce((all, { feature, middle, slope }) => {
        const value = this.feature(features, repair, feature);
        return value > 0 ? all + MOST_BY_ONE_SIGN / (1 + Math.exp(slope * (middle - value))) : all;
      }, odds),
    );
    const sum = repairOdds.reduce((a, b) => a + b);
    const total = repairOdds.reduce(
      (all, odds, repair) => all + odds * (this.feature(features, repair, "respells") > 0 ? RESPELLING : 1),
      0,
    );
    const odds =
      (total ** 3 / (total ** 2 + FAINT_ODDS ** 2) + 1 / (1 / subtleOdds + 1 / MOST_SUBTLE_ODDS)) *
      (this.feature(features, 0, "abbreviation") > 0 ? EXCUSED : 1);
    return { score: odds / (1 + odds), shares: repairOdds.map((each) => each / sum) };
  }

  slipOdds(features: Float32Array): number[] {
    const { inputCount } = this.network;
    const odds: number[] = [];
    for (let at = 0; at < features.length; at += inputCount)
      odds.push(Math.exp(Math.max(-40, this.network.logOdds(features, at, this.hidden))));
    return odds;
  }

  subtleInputs(features: Float32Array, slipOdds: readonly number[]): number[] {
    const best = slipOdds.indexOf(Math.max(...slipOdds));
    return [
      1,
      Math.log(slipOdds.reduce((a, b) => a + b)),
      ...SUBTLE_SIGNS.map((name) => this.feature(features, best, name)),
    ];
  }

  private feature(features: Float32Array, repair: number, name: string): number {
    return features[repair * this.network.inputCount + (this.column.get(name) ?? 0)];
  }
}
