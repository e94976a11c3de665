import { DEFAULT_THRESHOLD } from "../../../core/analysis/learned-findings";
import { Scorer } from "../../../core/ranking/scorer";
import { atLeast, atMost, figure, type Suite } from "../suite";
import type { Row } from "./boosting";
import { Fit, gatherTraining, withEvidence } from "./fit";
import { PROOF_READ, sourceNamed } from "./lexicons";
import { mean, proofReadFigures, scored, shareOf, type Scored } from "./measures";

const KINDS = ["phone", "stress", "missing", "extra", "spelling", "other"];

/** Every figure is from a fit that did not see what it is measured on. It takes about half an hour. */
export const ranking: Suite = {
  name: "ranking",
  run: async () => rankingRows(new Fit(await gatherTraining())),
};

function rankingRows(fit: Fit): Row[] {
  const { lexicons, opinions, recurrent } = fit.training;
  const labelled = lexicons.filter(({ name }) => opinions.has(name));
  const casesOf = (name: string) => lexicons.find((each) => each.name === name)!.cases.filter((of) => of.labelled);
  const heldOut = new Map(labelled.map(({ name }) => [name, casesOf(name).map((of) => fit.heldOut(of))]));
  const foreign = (name: string) => {
    const scorer = fit.withoutLanguage(sourceNamed(name).language);
    return casesOf(name).map((of) => scored(of, scorer));
  };
  const first = [...heldOut.values()].flat().filter(({ of }) => of.labelled!.isFirstFinding);
  const reported = (all: readonly Scored[], kind: string) =>
    shareOf(
      all.filter(({ of }) => of.kind === kind),
      isReported,
    );
  const changes = (name: string) => fit.changes.get(name)!.filter((_, i) => i % 2 === 1);
  const changeWeights = fit.fitChange([...fit.changes.values()].map((cases) => cases.filter((_, i) => i % 2 === 0)));
  const scorer = new Scorer(fit.weights);
  const changed = (name: string) => changes(name).map((of) => withEvidence(of, scorer, "change", changeWeights));
  return [
    ...proofRead("Blocks left out", (name) => heldOut.get(name)!, [0.29, 0.41, 0.7]),
    ...PROOF_READ.flatMap((name) => [byKind(name, heldOut.get(name)!), ...quietness(name, heldOut.get(name)!)]),
    ...proofRead("Language left out", foreign),
    ...proofRead(
      "With second opinions",
      (name) => fit.heldOutWith("opinion", opinions.get(name)![0]),
      [0.34, 0.48, 0.76],
    ),
    ...proofRead("With --thorough", (name) => fit.heldOutWith("recurrent", recurrent.get(name)!)),
    atMost("First findings of 0.1: false alarms still reported", reported(first, "sound"), 0.33, ""),
    atLeast("  errors still reported", reported(first, "error"), 0.85, ""),
    atLeast("  Spanish: real among those still reported", precision(heldOut.get("spa")!), 0.33, ""),
    atLeast("Changes to CMUdict: subtle damage caught", reported(changed("cmudict"), "damaged"), 0.75, ""),
    atMost("  real corrections doubted", reported(changed("cmudict-0.6d"), "corrected"), 0.15, ""),
    atMost(
      "  sound new entries doubted",
      reported(
        heldOut.get("cmudict")!.filter(({ of }) => of.labelled!.isRandom),
        "sound",
      ),
      0.05,
      "",
    ),
  ];
}

const isReported = ({ score }: Scored) => score >= DEFAULT_THRESHOLD;

function precision(all: readonly Scored[]): number {
  return shareOf(
    all.filter((each) => isReported(each) && each.of.kind !== "doubtful"),
    ({ of }) => of.kind === "error",
  );
}

function proofRead(title: string, scoredOf: (name: string) => Scored[], targets?: readonly number[]): Row[] {
  const figures = PROOF_READ.map((name) => proofReadFigures(scoredOf(name)));
  const means = [`${title}: average precision`, "  families in the first 1%", "  in the first 5%"].map((what, i) => {
    const value = mean(figures.map((each) => each[i]));
    return targets ? atLeast(what, value, targets[i], "") : figure(what, value, "");
  });
  return [
    ...means,
    ...PROOF_READ.map((name, i) => ({
      what: `  ${name}`,
      measured: figures[i].map((each) => each.toFixed(2)).join(" "),
    })),
  ];
}

function byKind(name: string, all: readonly Scored[]): Row {
  const kinds = KINDS.filter((kind) => all.some(({ of }) => of.kind === "error" && of.labelled!.kind === kind));
  const measured = kinds.map((kind) => proofReadFigures(all, kind)[2].toFixed(2)).join(" ");
  return { what: `${name}, in the first 5%: ${kinds.join(", ")}`, measured };
}

function quietness(name: string, all: readonly Scored[]): Row[] {
  const random = all.filter(({ of }) => of.labelled!.isRandom);
  const errors = random.filter(({ of }) => of.kind === "error");
  return [
    atLeast(`  ${name}: real among the findings`, precision(random), 0.33, ""),
    figure("  errors that are reported", shareOf(errors, isReported), ""),
    figure(
      "  errors that look plain",
      shareOf(errors, ({ of }) => of.rows.length === 0),
      "",
    ),
    figure(
      "  others that the prefilter passes over",
      shareOf(errors, ({ of }) => of.rows.length > 0 && of.fixed !== undefined),
      "",
    ),
  ];
}
