import { expect, test, vi } from "vitest";
import type { Run } from "../../../server/engine/pool";
import { BackgroundReasoners } from "../../../server/engine/reasoners";
import { aligned, runHere } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

const corpus = aligned(toyLexicon(30));
const never: Run = () => new Promise(() => undefined);

/** Each learner that begins gets the next of `runs`. */
function background(...runs: Run[]) {
  const signals: AbortSignal[] = [];
  return { signals, reasoners: new BackgroundReasoners((signal) => runs[signals.push(signal) - 1]) };
}

test("a slow learner holds up no other, and stops when it is no longer wanted", async () => {
  const { reasoners, signals } = background(never, runHere);
  reasoners.choose(["ensemble", "joint-ngram", "analogy"]);
  expect(signals).toEqual([]);
  reasoners.learnFrom(corpus);
  await vi.waitUntil(() => reasoners.ready.has("analogy"), 60_000);
  reasoners.choose(["analogy"]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  expect([...reasoners.ready.keys()]).toEqual(["analogy"]);
});

test("a failure is kept as the answer until a new model is ready", async () => {
  const { reasoners } = background(() => Promise.reject(new Error("out of memory")), never);
  reasoners.choose(["analogy"]);
  reasoners.learnFrom(corpus);
  await vi.waitUntil(() => reasoners.ready.has("analogy"), 60_000);
  reasoners.learnFrom(corpus);
  expect(reasoners.ready.get("analogy")).toEqual({ failure: "out of memory" });
});
