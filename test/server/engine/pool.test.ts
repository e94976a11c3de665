import { resolve } from "node:path";
import { expect, test } from "vitest";
import { WorkerPool } from "../../../server/engine/pool";
import { serializeExamples } from "../../../server/engine/tasks";
import { tempFile } from "../../support/temp";

const WORKER = resolve("dist/worker.js");
const examples = serializeExamples([{ headword: "ba", symbols: ["b", "a"] }]);

test("cancelling drops running, waiting and later tasks, and nobody else's", async () => {
  const pool = new WorkerPool(1, WORKER);
  const controller = new AbortController();
  const run = pool.runner(controller.signal);
  const tasks = [run, run, pool.runner()].map((runner) => runner("align", examples, undefined));
  controller.abort();
  const results = await Promise.allSettled([...tasks, run("align", examples, undefined)]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled", "rejected"]);
});

test("a lexicon opened later does not wait for all of an earlier one's tasks", async () => {
  const pool = new WorkerPool(1, WORKER);
  const [early, late] = [pool.runner(), pool.runner()];
  const order = [];
  const runners = [early, early, early, late, late];
  await Promise.all(runners.map((run, i) => run("align", examples, undefined).then(() => order.push(i))));
  expect(order).toEqual([0, 3, 4, 1, 2]);
});

test("a task that throws costs only itself", async () => {
  const run = new WorkerPool(1, WORKER).runner();
  const corpus = await run("align", examples, undefined);
  await expect(run("train", corpus, "oracle")).rejects.toThrow("oracle");
  await expect(run("train", corpus, "joint-ngram")).resolves.toBeDefined();
});

test("a worker that dies fails its task", async () => {
  const run = new WorkerPool(1, tempFile("process.exit(1);", "worker.js")).runner();
  await expect(run("align", examples, undefined)).rejects.toThrow("stopped");
});
