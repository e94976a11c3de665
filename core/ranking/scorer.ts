import { featureNames } from "./features";
import { addedBy, outsideEvidence, type OutsideContext } from "./features/outside";
import { Network } from "./network";
import { Trees } from "./trees";

/** What `npm run fit` writes to weights.json. Nothing adjusts a score after these. */
export interface Weights {
  /** The names of the features that were fitted, in the order of the network's and the trees' inputs. */
  readonly features: readonly string[];
  readonly network: readonly number[];
  /** The entry's log odds are a bias, plus a weight for each of the trees' inputs, plus the trees. */
  readonly line: readonly number[];
  readonly trees: readonly (readonly number[])[];
  /** By the name of each kind of outside evidence, the weight of each of its features. */
  readonly outside: Readonly<Partial<Record<string, Readonly<Partial<Record<string, number>>>>>>;
}

/** A network weighs each repair as the source of a slip. Trees, fitted on real errors too, then weigh the entry. */
export class Scorer {
  private readonly network: Network;
  private readonly trees: Trees;
  private readonly hidden = new Float32Array(Network.WIDE + Network.NARROW);
  /** Where each fitted feature stands in a row. One that was not fitted is passed over. */
  private readonly columns: readonly number[];
  private readonly inputs: Float32Array;

  constructor(private readonly weights: Weights) {
    this.network = new Network(weights.features.length, weights.network);
    this.trees = new Trees(weights.trees);
    this.columns = weights.features.map((name) => featureNames.indexOf(name));
    this.inputs = new Float32Array(this.columns.length);
  }

  /** For each row, the log odds that the entry is a slip from that repair. */
  slipLogOdds(rows: Float32Array): number[] {
    const logOdds: number[] = [];
    for (let row = 0; row * featureNames.length < rows.length; row++)
      logOdds.push(Math.max(-40, this.network.logOdds(this.gather(rows, row, this.inputs), 0, this.hidden)));
    return logOdds;
  }

  /** The trees' inputs: the features of the likeliest repair, then the log odds of any slip and its share of them. */
  entryInputs(rows: Float32Array, slipLogOdds: readonly number[]): Float32Array {
    const best = Math.max(...slipLogOdds);
    const total = Math.log(slipLogOdds.reduce((sum, each) => sum + Math.exp(each), 0));
    const inputs = this.gather(rows, slipLogOdds.indexOf(best), new Float32Array(this.columns.length + 2));
    inputs.set([total, best - total], this.columns.length);
    return inputs;
  }

  /** That the entry is wrong, by the lexicon alone. */
  entryLogOdds(inputs: Float32Array): number {
    const { line } = this.weights;
    let logOdds = line[0] + this.trees.sum(inputs);
    for (let i = 1; i < line.length; i++) logOdds += line[i] * inputs[i - 1];
    return logOdds;
  }

  /** The context's log odds, after all the outside evidence that it has. */
  withOutside(context: OutsideContext): number {
    return outsideEvidence.reduce((logOdds, evidence) => {
      if (!evidence.isPresent(context)) return logOdds;
      const weights = this.weights.outside[evidence.name] ?? {};
      const terms = Object.entries(evidence.features).map(
        ([name, feature]) => (weights[name] ?? 0) * +(feature({ ...context, logOdds }) ?? 0),
      );
      return logOdds + addedBy(evidence, terms);
    }, context.logOdds);
  }

  private gather(rows: Float32Array, row: number, inputs: Float32Array): Float32Array {
    const { columns } = this;
    for (let i = 0; i < columns.length; i++)
      inputs[i] = columns[i] < 0 ? 0 : rows[row * featureNames.length + columns[i]];
    return inputs;
  }
}
