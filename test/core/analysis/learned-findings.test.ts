import { quickFeatureNames } from "../../../core/ranking/features/quick";
import prefilterWeights from "../../../core/ranking/prefilter-weights.json";
import { featureNames } from "../../../core/ranking/features";
import { resolve } from "node:path";
import { assert, expect, test } from "vitest";
import weights from "../../../core/ranking/weights.json";
import { learn } from "../../../server/engine/learn";
import { WorkerPool, type Run } from "../../../server/engine/pool";
import { judged, rangeOf, surveyed } from "../../support/fixtures";
import { withTwoOs } from "../../support/toy-language";

test("every feature that the weights were fitted to is computed", () => {
  expect(featureNames).toEqual(expect.arrayContaining(weights.features));
  expect(quickFeatureNames).toEqual(prefilterWeights.features);
});

test("a worker and the main thread give each entry the same score", async () => {
  const more = ["dolpamir", "dolpirun d o l p a m i r", "pelican", "pelican p e l i k ɔ n", "patrlomi p a t r o l m i"];
  const analysis = surveyed(withTwoOs(500, ...more));
  const inWorker = new WorkerPool(1, { script: resolve("dist/worker.js") }).runner();
  let scores: unknown;
  const run: Run = (task, ...args) => {
    if (task === "score") scores = args.at(-1);
    return inWorker(task, ...args);
  };
  await learn(analysis, "judge", run, () => undefined);
  const { models } = analysis;
  assert(models?.ranker && scores instanceof Float32Array);
  const { ranker } = models;
  const here = models.snapshot.entries.map((entry) => {
    const subject = models.encode(entry);
    return subject && Math.fround(ranker.assess(subject).score);
  });
  expect(here.filter(Boolean).length).toBeGreaterThan(10);
  expect(here).toEqual([...scores]);
});

test("mending an entry clears what it caused in its relative, and undoing brings that back", async () => {
  const analysis = await judged(withTwoOs(2000, "bilorandu b i l ɔ r a n d u", "bilorandus b i l o r a n d u s"));
  const reported = () =>
    analysis
      // Either of the two may be the wrong one, so each scores low.
      .findings({ threshold: 0.02 })
      .filter(({ entry, rule }) => entry?.headword.startsWith("bilorandu") && rule === "family-conflict")
      .map(({ entry, rule, related }) => [entry?.headword, rule, related?.map((other) => other.entry.headword)]);
  const both = [
    ["bilorandu", "family-conflict", ["bilorandus"]],
    ["bilorandus", "family-conflict", ["bilorandu"]],
  ];
  const { line, text } = analysis.lexicon.lookUp("bilorandu")[0].block;
  const vowel = rangeOf(line, text.indexOf("ɔ"), text.indexOf("ɔ") + 1);
  expect(reported()).toEqual(both);
  analysis.edit(vowel, "o");
  expect(reported()).toEqual([]);
  analysis.edit(vowel, "ɔ");
  expect(reported()).toEqual(both);
});
