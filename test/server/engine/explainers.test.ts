import { expect, test, vi } from "vitest";
import { BackgroundExplainers } from "../../../server/engine/explainers";
import type { Run } from "../../../server/engine/pool";
import { aligned, runHere } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

const corpus = aligned(toyLexicon(30));
const never: Run = () => new Promise(() => undefined);

/** Each learner that begins gets the next of `runs`. */
function background(...runs: Run[]) {
  const signals: AbortSignal[] = [];
  return { signals, explainers: new BackgroundExplainers((signal) => runs[signals.push(signal) - 1]) };
}

test("a slow learner holds up no other, and stops when it is no longer wanted", async () => {
  const { explainers, signals } = background(never, runHere);
  explainers.choose(["ensemble", "joint-ngram", "analogy"]);
  expect(signals).toEqual([]);
  explainers.learnFrom(corpus);
  await vi.waitUntil(() => explainers.ready.has("analogy"), 60_000);
  explainers.choose(["analogy"]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  expect([...explainers.ready.keys()]).toEqual(["analogy"]);
});

test("a failure is kept as the answer until a new model is ready", async () => {
  const { explainers } = background(() => Promise.reject(new Error("out of memory")), never);
  explainers.choose(["analogy"]);
  explainers.learnFrom(corpus);
  await vi.waitUntil(() => explainers.ready.has("analogy"), 60_000);
  explainers.learnFrom(corpus);
  expect(explainers.ready.get("analogy")).toEqual({ failure: "out of memory" });
});
