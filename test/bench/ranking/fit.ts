import { featureNames } from "../../../core/ranking/features";
import { addedBy, clampedLogOdds, outsideEvidence } from "../../../core/ranking/features/outside";
import { Scorer, type Weights } from "../../../core/ranking/scorer";
import { SPLIT_COUNT } from "../../../core/ranking/trees";
import { logistic } from "../../../core/support/probability";
import { Tally } from "../../../core/support/tally";
import { examinerOf, trainingCases, type Case, type Cases } from "./cases";
import { fitNetwork } from "./fit-network";
import { drawInputs, fitTrees, type Input } from "./fit-trees";
import { FOLDS } from "./labels";
import { CHANGED, PROOF_READ, sourceNamed, sources } from "./lexicons";
import { logOddsOf, scored, type Scored } from "./measures";
import { changeCases, opinionCases, recurrentCases } from "./outside-cases";
import { logisticRegression, rounded } from "./regression";

/** What is assumed of an edit before it is looked at: that one in four does damage. */
const DAMAGE_ODDS = 1 / 3;
const RIDGE = 1;
/** The features of a change are many and alike, and few lexicons have real corrections. */
const CHANGE_RIDGE = 10;

/** The cases that the weights are fitted on. */
export interface Training {
  readonly lexicons: readonly Cases[];
  /** Of the lexicons that have labels, by name. */
  readonly opinions: ReadonlyMap<string, Case[][]>;
  readonly recurrent: ReadonlyMap<string, Case[]>;
  changes(scorer: Scorer): Map<string, Case[]>;
}

export async function gatherTraining(): Promise<Training> {
  const lexicons: Cases[] = [];
  const [opinions, recurrent] = [new Map<string, Case[][]>(), new Map<string, Case[]>()];
  for (const source of sources) {
    console.log(`  Examining ${source.name}`);
    const examiner = examinerOf(source);
    lexicons.push(trainingCases(source, examiner));
    if (source.compareWith) opinions.set(source.name, await opinionCases(source, examiner));
    if (PROOF_READ.includes(source.name)) recurrent.set(source.name, recurrentCases(source, examiner));
  }
  const changes = (scorer: Scorer) =>
    new Map(CHANGED.map(sourceNamed).map((source) => [source.name, changeCases(source, examinerOf(source), scorer)]));
  return { lexicons, opinions, recurrent, changes };
}

/** The weights, and the fits that leave something out. */
export class Fit {
  readonly weights: Weights;
  readonly changes: ReadonlyMap<string, Case[]>;
  private readonly base: Weights;
  private readonly drawn: Input[];
  /** Each without the labels of one fold. */
  private readonly folds: Scorer[];
  private readonly calibration: number[];

  constructor(
    readonly training: Training,
    network = fitNetwork(training.lexicons),
  ) {
    this.base = { features: featureNames, network, line: [0], trees: [], outside: {} };
    this.drawn = drawInputs(training.lexicons, new Scorer(this.base));
    const raw = Array.from({ length: FOLDS }, (_, fold) => this.treesWithout(({ of }) => of.labelled?.fold === fold));
    const labelled = training.lexicons.flatMap(({ cases }) => cases).filter(isReadAtRandom);
    const scorers = raw.map((weights) => new Scorer(weights));
    const rows = labelled
      .filter(({ rows, fixed }) => rows.length > 0 && fixed === undefined)
      .map((of) => ({
        of,
        inputs: [1, logOddsOf(of, scorers[of.labelled!.fold])],
        target: +(of.kind === "error"),
        weight: 1,
      }));
    const lineWithout = (fold: number) =>
      logisticRegression(
        rows.filter(({ of }) => of.labelled!.fold !== fold),
        0,
      );
    this.folds = raw.map((weights, fold) => new Scorer(calibrated(weights, lineWithout(fold))));
    this.calibration = lineWithout(-1);
    const whole = calibrated(
      this.treesWithout(() => false),
      this.calibration,
    );
    this.changes = training.changes(new Scorer(whole));
    const outside = {
      recurrent: this.fitEvidence("recurrent", [...training.recurrent.values()].flat()),
      opinion: this.fitEvidence("opinion", [...training.opinions.values()].flat(2)),
      change: this.fitChange([...this.changes.values()], whole),
    };
    this.weights = { ...whole, outside };
  }

  /** By a fit that saw no label of the case's block. */
  heldOut(of: Case): Scored {
    return scored(of, this.folds[of.labelled!.fold]);
  }

  /** The same, with one kind of outside evidence. */
  heldOutWith(name: "opinion" | "recurrent", cases: readonly Case[]): Scored[] {
    const all =
      name === "opinion" ? [...this.training.opinions.values()].flat(2) : [...this.training.recurrent.values()].flat();
    const fits = this.folds.map((_, fold) =>
      this.fitEvidence(
        name,
        all.filter(({ labelled }) => labelled!.fold !== fold),
      ),
    );
    return cases.map((of) => withEvidence(of, this.folds[of.labelled!.fold], name, fits[of.labelled!.fold]));
  }

  /** Its trees have seen nothing of the language. */
  withoutLanguage(language: string): Scorer {
    return new Scorer(
      calibrated(
        this.treesWithout((input) => input.language === language),
        this.calibration,
      ),
    );
  }

  /** Damage on one side, and mending on the other, count alike in each lexicon. */
  fitChange(lexicons: readonly (readonly Case[])[], weights = this.weights): Record<string, number> {
    const scorer = new Scorer(weights);
    const rows = lexicons.flatMap((cases) => {
      const counts = Tally.of(cases.map(({ kind }) => kind));
      const shares = {
        damaged: 0.75 * DAMAGE_ODDS,
        "badly damaged": 0.25 * DAMAGE_ODDS,
        corrected: 0.75,
        mended: counts.has("corrected") ? 0.25 : 1,
      };
      return cases.map((of) => ({
        of,
        target: +of.kind.endsWith("damaged"),
        weight: (1000 * shares[of.kind]) / counts.count(of.kind),
        scorer,
      }));
    });
    return regressed("change", rows, CHANGE_RIDGE);
  }

  private fitEvidence(name: string, cases: readonly Case[]): Record<string, number> {
    const read = cases.filter(({ kind }) => kind !== "doubtful");
    return regressed(
      name,
      read.map((of) => ({ of, target: +(of.kind === "error"), weight: 1, scorer: this.folds[of.labelled!.fold] })),
    );
  }

  private treesWithout(isLeftOut: (input: Input) => boolean): Weights {
    return { ...this.base, ...fitTrees(this.drawn.filter((input) => !isLeftOut(input))) };
  }
}

const isReadAtRandom = ({ kind, labelled }: Case) => labelled?.isRandom === true && kind !== "doubtful";

/** The trees are fitted with slips planted, so their log odds are brought to those of real errors. */
function calibrated(weights: Weights, [shift, slope]: readonly number[]): Weights {
  const line = weights.line.map((value, i) => rounded(slope * value + (i === 0 ? shift : 0)));
  const trees = weights.trees.map((tree) =>
    tree.map((value, i) => (i < 2 * SPLIT_COUNT ? value : Number((slope * value).toFixed(4)))),
  );
  return { ...weights, line, trees };
}

const evidenceNamed = (name: string) => outsideEvidence.find((evidence) => evidence.name === name)!;

/** The features of one kind of evidence, the second of which is the log odds so far. */
function inputsOf(of: Case, name: string, logOdds: number): number[] | undefined {
  return of.outside?.[name]?.with(1, clampedLogOdds(logOdds));
}

function regressed(
  name: string,
  cases: readonly { of: Case; target: number; weight: number; scorer: Scorer }[],
  ridge = RIDGE,
) {
  const rows = cases.flatMap(({ of, target, weight, scorer }) => {
    const offset = of.outside?.[name] ? logOddsOf(of, scorer) : 0;
    const inputs = inputsOf(of, name, offset);
    return inputs ? { inputs, target, weight, offset } : [];
  });
  const names = Object.keys(evidenceNamed(name).features);
  return Object.fromEntries(logisticRegression(rows, ridge).map((weight, i) => [names[i], rounded(weight)]));
}

export function withEvidence(of: Case, scorer: Scorer, name: string, weights: Record<string, number>): Scored {
  const logOdds = logOddsOf(of, scorer);
  const terms = inputsOf(of, name, logOdds)?.map((input, i) => input * Object.values(weights)[i]) ?? [];
  return { of, score: of.fixed ?? logistic(logOdds + addedBy(evidenceNamed(name), terms)) };
}
