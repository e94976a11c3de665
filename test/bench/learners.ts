import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { learners } from "../../core/learners";
import { readLexicon } from "../../server/engine/files";
import { evaluateAsJson } from "../support/cli";
import { requireData } from "../support/data";
import { inScratch, median, readTable, runOrThrow } from "./measuring";
import { atMost, figure, type Row, type Suite } from "./suite";

/** Word errors in percent. Those at 42, a decision tree's figure, only have to be free of faults. */
const CMUDICT_TARGETS: Partial<Record<string, number>> = {
  ensemble: 20.5,
  "directl-plus": 24.6,
  "joint-ngram": 25.4,
  directl: 26,
  "mm-hmm": 35,
  analogy: 42,
  "default-refine": 42,
  tbl: 42,
};
const LOAD_RUNS = 5;

const splitPart = (part: string): string => requireData(`data/cmudict-split/${part}.tsv`);

export const learnerSuites: readonly Suite[] = [
  ...learners.map(({ name }) => ({
    name: `cmudict-${name}`,
    run: () => onCmudict(name, splitPart("train"), splitPart("test"), CMUDICT_TARGETS[name]),
  })),
  {
    name: "cmudict-stress",
    run: () => inScratch((folder) => onCmudict("ensemble", stressed("train", folder), stressed("test", folder), 25.5)),
  },
  { name: "languages-8000", run: () => onLanguages(["dut", "fre", "kor", "bul", "jpn_hira"], 11) },
  { name: "languages-800", run: () => onLanguages(["ita", "gre", "wel_sw", "khm", "lav"], 26) },
  { name: "names", run: async () => [...(await onNames("katakana", 55)), ...(await onNames("korean", 61))] },
  { name: "model-load", run: () => inScratch(loadModel) },
];

async function measure(
  learner: string,
  train: string,
  test: string,
): Promise<Record<"errors" | "trainSeconds" | "trainCpuSeconds" | "gigabytes", number>> {
  const { results, peakBytes } = await evaluateAsJson([
    train,
    "--test",
    test,
    "--learner",
    learner,
    "--nbest",
    "1",
    "--jobs",
    "2",
  ]);
  const [{ wordAccuracy, trainSeconds, trainCpuSeconds }] = results;
  return { errors: 100 * (1 - wordAccuracy), trainSeconds, trainCpuSeconds, gigabytes: peakBytes / 1e9 };
}

async function onCmudict(learner: string, train: string, test: string, target?: number): Promise<Row[]> {
  const { errors, trainSeconds, trainCpuSeconds, gigabytes } = await measure(learner, train, test);
  const what = `Word errors of ${learner}`;
  return [
    target === undefined ? figure(what, errors, "%") : atMost(what, errors, target, "%"),
    atMost("Training", trainSeconds / 60, learner === "ensemble" ? 20 : 10, "min"),
    figure("Training, in processor time", trainCpuSeconds / 60, "min"),
    atMost("Peak memory", gigabytes, 4, "GB"),
  ];
}

async function onLanguages(languages: readonly string[], target: number): Promise<Row[]> {
  const measured = [];
  for (const language of languages) {
    const [train, test] = ["train", "test"].map((part) => requireData(`data/sigmorphon2021/${language}_${part}.tsv`));
    measured.push(await measure("ensemble", train, test));
  }
  const mean = measured.reduce((sum, { errors }) => sum + errors, 0) / measured.length;
  return [
    ...measured.map(({ errors }, i) => figure(`Word errors of ensemble on ${languages[i]}`, errors, "%")),
    atMost("Their mean", mean, target, "%"),
    atMost("Longest training", Math.max(...measured.map(({ trainSeconds }) => trainSeconds)), 60, "s"),
    atMost("Peak memory", Math.max(...measured.map(({ gigabytes }) => gigabytes)), 4, "GB"),
  ];
}

async function onNames(script: string, target: number): Promise<Row[]> {
  const [train, test] = ["train", "test"].map((part) => requireData(`data/names/${script}_${part}.tsv`));
  const { errors, trainSeconds } = await measure("ensemble", train, test);
  return [
    atMost(`Word errors of ensemble on ${script}`, errors, target, "%"),
    figure("Training", trainSeconds / 60, "min"),
  ];
}

/** The words of one part of the split, with the pronunciations that CMUdict 0.7b gives them. */
function stressed(part: string, folder: string): string {
  const { lexicon } = readLexicon(requireData("data/cmudict/cmudict-0.7b"));
  const words = new Set(readTable(`data/cmudict-split/${part}.tsv`).map(([word]) => word));
  const entries = [...words].flatMap((word) => lexicon.lookUp(word));
  const path = join(folder, `${part}.tsv`);
  writeFileSync(path, entries.map(({ headword, symbols }) => `${headword}\t${symbols.join(" ")}\n`).join(""));
  return path;
}

async function loadModel(folder: string): Promise<Row[]> {
  const model = join(folder, "cmudict.model");
  const timed = async (...args: string[]): Promise<number> => (await runOrThrow(args)).seconds;
  const training = await timed("train", requireData("data/cmudict/cmudict-0.7b"), "--output", model);
  const times: number[] = [];
  for (let run = 0; run < LOAD_RUNS; run++) times.push(await timed("predict", "--model", model, "phonolint"));
  return [
    atMost(`predict --model on one new word, median of ${LOAD_RUNS}`, median(times), 1, "s"),
    figure("train on CMUdict 0.7b", training, "s"),
    figure("The model", statSync(model).size / 1e6, "MB"),
  ];
}
