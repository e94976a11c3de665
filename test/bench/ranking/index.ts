import { Scorer } from "../../../core/ranking/scorer";
import { atLeast, figure, type Row, type Suite } from "../suite";
import { trainingCases } from "./cases";
import { fitWeights } from "./fit";
import { sourceNamed, sources } from "./lexicons";
import { first, isWrong, recall, scoredBy, shareOf, weighed, type Scored } from "./measures";
import { PLAIN_SLIPS, SUBTLE_SLIPS } from "./planter";
import { plantedTrial, realTrial, type Trial } from "./trials";

const PLANTED = [
  { name: "cmudict-0.7b", share: 0.005, target: 0.78 },
  { name: "eng_us", share: 0.005, target: 0.58 },
  { name: "dut", share: 0.01, target: 0.8 },
  { name: "fre", share: 0.01, target: 0.86 },
];
const CORRECTED = [
  { name: "cmudict-0.6d", targets: [0.2, 0.38] },
  { name: "icelandic", targets: [0.18, 0.38] },
];

/** Each lexicon is ranked with weights from a fit that left it out, in all its versions. */
export const ranking: Suite = {
  name: "ranking",
  run() {
    const training = sources.map(trainingCases);
    const fits = new Map<string, Scorer>();
    const scalesWithout = (group: string) => {
      const scorer = fits.get(group) ?? new Scorer(fitWeights(training.filter((cases) => cases.group !== group)));
      fits.set(group, scorer);
      return scorer;
    };
    const rows: Row[] = [];
    const pooled: Scored[][] = [];
    for (const { name, share, target } of PLANTED) {
      const source = sourceNamed(name);
      const plain = plantedTrial(source, PLAIN_SLIPS, share);
      const scored = weighed(plain.cases, scalesWithout(source.group));
      const subtle = weighed(plantedTrial(source, SUBTLE_SLIPS, share).cases, scalesWithout(source.group));
      pooled.push(scored);
      rows.push(
        atLeast(`${name}: planted slips in the first k`, recall(scored), target, ""),
        byKind(scored, PLAIN_SLIPS),
        ...baselines(plain, (each) => recall(each).toFixed(2)),
        atLeast(
          "  first suggestion restores the entry",
          shareOf(first(scored).filter(isWrong), (each) => each.restores),
          0.7,
          "",
        ),
        figure("  subtle slips, planted apart", recall(subtle), ""),
        byKind(subtle, SUBTLE_SLIPS),
      );
    }
    for (const { name, targets } of CORRECTED) {
      const source = sourceNamed(name);
      const trial = realTrial(source);
      const recalls = (scored: Scored[]) =>
        [0.01, 0.05].map((share) => recall(scored, Math.round(share * scored.length)));
      const [narrow, wide] = recalls(weighed(trial.cases, scalesWithout(source.group)));
      rows.push(
        atLeast(`${name}: real corrections in the first 1%`, narrow, targets[0], ""),
        atLeast("  in the first 5%", wide, targets[1], ""),
        ...baselines(trial, (each) =>
          recalls(each)
            .map((value) => value.toFixed(2))
            .join(" / "),
        ),
      );
    }
    return Promise.resolve([...rows, ...[0.3, 0.5, 0.8, 0.95].map((score) => calibration(pooled.flat(), score))]);
  },
};

function byKind(scored: readonly Scored[], kinds: readonly string[]): Row {
  const shown = kinds.filter((kind) => scored.some((each) => each.kind === kind));
  const recalls = shown.map((kind) => recall(scored, undefined, (each) => each.kind === kind).toFixed(2));
  return { what: `  ${shown.join(", ")}`, measured: recalls.join(" ") };
}

function baselines({ cases, overturned }: Trial, measure: (scored: Scored[]) => string): Row[] {
  return [
    { what: "  by edit distance to the prediction", measured: measure(scoredBy(cases, (i) => cases[i].distance)) },
    { what: "  by Default&Refine alone", measured: measure(scoredBy(cases, (i) => overturned[i])) },
  ];
}

function calibration(scored: readonly Scored[], score: number): Row {
  const near = scored.filter((each) => Math.abs(each.score - score) <= (score > 0.9 ? 0.05 : 0.1));
  return figure(`Planted slips among the ${near.length} findings near ${score}`, shareOf(near, isWrong), "");
}
