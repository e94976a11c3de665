import { featureNames } from "../../../core/ranking/features";
import type { Scorer, Weights } from "../../../core/ranking/scorer";
import { logistic } from "../../../core/support/probability";
import { Random } from "../../../core/support/random";
import { Tally } from "../../../core/support/tally";
import { boostTrees } from "./boosting";
import { isPlanted, type Case, type Cases } from "./cases";
import { familyOf } from "./measures";
import { logisticRegression, rounded, type Observation } from "./regression";

/** A lexicon without labels counts as so many entries, all taken for sound, with slips planted at this rate. */
const UNLABELLED = { entries: 1000, slipRate: 0.02 };
/** In one with labels, slips are planted beside its real errors, as in so many entries at this rate. */
const LABELLED = { entries: 10_000, slipRate: 0.005 };
const MOST_SLIPS = 1200;
/** Pulls each weight of the line towards that of the slip's log odds alone. */
const LINE_RIDGE = 100;
/** By these the trees could tell which lexicon an entry is in, and learn its labels by heart. */
const OF_THE_LEXICON = ["lexiconSize"];

/** A case with the trees' inputs, which depend on the network. */
export interface Input {
  readonly of: Case;
  readonly language: string;
  readonly inputs: Float32Array;
  readonly weight: number;
}

/** Easy sound entries are drawn seldom, and weigh more. */
export function drawInputs(lexicons: readonly Cases[], scorer: Scorer): Input[] {
  const random = new Random(1);
  return lexicons.flatMap(({ cases, entryCount, language }) => {
    const isRead = cases.some(({ labelled }) => labelled?.isRandom);
    const { entries, slipRate } = isRead ? LABELLED : UNLABELLED;
    const slipCount = cases.filter(isPlanted).length;
    const errorsOf = Tally.of(
      cases.filter(({ kind }) => kind === "error").map(({ labelled }) => familyOf(labelled!.word)),
    );
    return cases.flatMap((of) => {
      const { kind, rows, labelled } = of;
      if (rows.length === 0 || kind === "doubtful" || (kind === "published" && isRead)) return [];
      const inputs = scorer.entryInputs(rows, scorer.slipLogOdds(rows));
      let weight = labelled ? 1 : (of.weight * entries) / entryCount;
      let chance = Math.min(1, (labelled ? 0.25 : 0.04) + 3 * logistic(inputs[featureNames.length]));
      if (isPlanted(of)) [weight, chance] = [(entries * slipRate) / slipCount, Math.min(1, MOST_SLIPS / slipCount)];
      // The forms of one family are not each a lesson of their own.
      else if (kind === "error") [weight, chance] = [errorsOf.count(familyOf(labelled!.word)) ** -0.5, 1];
      else if (labelled && (labelled.isFirstFinding || !labelled.isRandom)) chance = 1;
      return random.next() < chance ? { of, language, inputs, weight: weight / chance } : [];
    });
  });
}

export function fitTrees(drawn: readonly Input[]): Pick<Weights, "line" | "trees"> {
  const rows = drawn.map(({ of, inputs, weight }) => ({
    inputs,
    weight,
    target: +(of.kind === "error" || isPlanted(of)),
  }));
  const usable = [...rows[0].inputs.keys()].filter((input) => !OF_THE_LEXICON.includes(featureNames[input]));
  const line = fitLine(rows, usable);
  const trees = boostTrees(
    rows.map((row) => ({ ...row, offset: row.inputs.reduce((sum, x, i) => sum + x * line[i + 1], line[0]) })),
    usable,
  );
  return { line, trees };
}

/** Trees cannot extrapolate, so evidence that is rare and strong needs a linear term. */
function fitLine(rows: readonly (Observation & { inputs: Float32Array })[], usable: readonly number[]): number[] {
  const slip = featureNames.length;
  const [bias, slope] = logisticRegression(
    rows.map((row) => ({ ...row, inputs: [1, row.inputs[slip]] })),
    0,
  );
  const residuals = rows.map((row) => ({
    ...row,
    offset: bias + slope * row.inputs[slip],
    inputs: Float32Array.of(1, ...row.inputs.map((value, i) => (usable.includes(i) ? value : 0))),
  }));
  const line = logisticRegression(residuals, LINE_RIDGE);
  line[0] += bias;
  line[1 + slip] += slope;
  return line.map(rounded);
}
