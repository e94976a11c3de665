import { createRequire } from "node:module";
import type { Analysis } from "../../core/analysis/analysis";
import type { Finding } from "../../core/checks/finding";
import { accuracyOf, confusionsOf, type Trial } from "../../core/evaluate/metrics";
import { shuffledWords, trialOf, type Variants } from "../../core/evaluate/trials";
import type { CurvePoint, Report, Study } from "../../core/features/report/report";
import { findingRows, letterSounds, ruleSupport } from "../../core/features/report/tables";
import type { LexiconModels } from "../../core/ranking/lexicon-models";
import { LEAST_TO_PREDICT } from "../../core/ranking/model-data";
import { wordKey } from "../../core/support/text";
import type * as Page from "../report/page";
import type { Run } from "./pool";
import { serializeExamples } from "./serialized-examples";
import { inSteps } from "./steps";

/** So many words give the accuracy to within two points or so. */
const MOST_TRIALS = 3000;
const CURVE = { mostTestWords: 500, testShare: 0.2, mostTrainingWords: 40_000, points: 5, step: 3 };

export interface ReportSubject {
  readonly name: string;
  readonly analysis: Analysis;
  readonly findings: readonly Finding[];
  readonly caveat?: string;
}

/** One self-contained HTML page about a lexicon that has been learned as far as it can be. */
export async function reportPage({ name, analysis, findings, caveat }: ReportSubject, run: Run): Promise<string> {
  const { lexicon, models } = analysis;
  const report: Report = {
    name,
    caveat,
    format: lexicon.format.id,
    entries: lexicon.entryCount,
    findingCount: findings.length,
    findings: findingRows(analysis, findings),
    study: models && models.snapshot.ownCount > 0 ? await study(models, run) : undefined,
  };
  // A bundle of its own, so that no other command waits for the plotting library to load.
  const { renderPage } = createRequire(__filename)("./report.js") as typeof Page;
  return renderPage(report);
}

async function study(models: LexiconModels, run: Run): Promise<Study> {
  const { entries, ownCount } = models.snapshot;
  const own = shuffledWords(entries.slice(0, ownCount));
  const all = ownCount === entries.length ? own : shuffledWords(entries);
  const tested = own.slice(0, Math.min(CURVE.mostTestWords, Math.ceil(CURVE.testShare * own.length)));
  const trials: Trial[] = [];
  function* crossValidate(): Generator<void> {
    for (const word of own.slice(0, MOST_TRIALS)) {
      const [{ headword }] = word;
      const pronounced = models.without(headword, () => models.predict(headword, 1));
      trials.push(trialOf(word, pronounced, models.lexicon.notation));
      yield;
    }
  }
  const [curve] = await Promise.all([smallerModels(models, all, tested, run), inSteps(crossValidate())]);
  return {
    words: own.length,
    accuracy: accuracyOf(trials),
    curve: [...curve, { trainingWords: all.length - 1, ...accuracyOf(trials.slice(0, tested.length)) }],
    confusions: confusionsOf(trials),
    letters: letterSounds(models),
    rules: ruleSupport(models),
  };
}

/** Each is learned afresh from a part of the next one's words, and all are tested on the same other words. */
function smallerModels(
  { lexicon }: LexiconModels,
  all: Variants[],
  tested: Variants[],
  run: Run,
): Promise<CurvePoint[]> {
  const keyOf = ([{ headword }]: Variants): string => wordKey(headword);
  const withheld = new Set(tested.map(keyOf));
  const rest = all.filter((word) => !withheld.has(keyOf(word)));
  const largest = Math.min(CURVE.mostTrainingWords, rest.length, all.length / CURVE.step);
  const sizes = Array.from({ length: CURVE.points }, (_, i) => Math.floor(largest / CURVE.step ** i));
  const test = serializeExamples(tested.flat());
  const points = sizes
    .filter((size) => size >= LEAST_TO_PREDICT)
    .map(async (size) => {
      const train = serializeExamples(rest.slice(0, size).flat());
      return { trainingWords: size, ...(await run("trainAndTest", train, test, lexicon.notation.phoneSet?.id)) };
    });
  return Promise.all(points.reverse());
}
