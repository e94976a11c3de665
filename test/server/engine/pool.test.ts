import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { WorkerPool } from "../../../server/engine/pool";
import { serializeExamples } from "../../../server/engine/serialized-examples";
import { tempFile } from "../../support/temp";

const WORKER = resolve("dist/worker.js");
const examples = serializeExamples([{ headword: "ba", symbols: ["b", "a"] }]);

test("cancelling drops running, waiting and later tasks, and nobody else's", async () => {
  const pool = new WorkerPool(1, { script: WORKER });
  const controller = new AbortController();
  const run = pool.runner(controller.signal);
  const tasks = [run, run, pool.runner()].map((runner) => runner("align", examples, undefined));
  controller.abort();
  const results = await Promise.allSettled([...tasks, run("align", examples, undefined)]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled", "rejected"]);
});

test("a lexicon opened later does not wait for all of an earlier one's tasks", async () => {
  const pool = new WorkerPool(1, { script: WORKER });
  const [early, late] = [pool.runner(), pool.runner()];
  const order = [];
  const runners = [early, early, early, late, late];
  await Promise.all(runners.map((run, i) => run("align", examples, undefined).then(() => order.push(i))));
  expect(order).toEqual([0, 3, 4, 1, 2]);
});

test("a task that throws costs only itself", async () => {
  const run = new WorkerPool(1, { script: WORKER }).runner();
  const corpus = await run("align", examples, undefined);
  await expect(run("train", corpus, "oracle")).rejects.toThrow("oracle");
  await expect(run("train", corpus, "joint-ngram")).resolves.toBeDefined();
});

const DEATHS = [
  ["stopped", "process.exit(1)"],
  ["ran out of memory", "throw new RangeError('Array buffer allocation failed')"],
  ["ran out of memory", "throw Object.assign(new Error(), { code: 'ERR_WORKER_OUT_OF_MEMORY' })"],
];

test.each(DEATHS)("workers that %s are replaced, and the user is told once (%#)", async (fate, death) => {
  // Every other worker dies.
  const script = tempFile(
    `const { parentPort, threadId } = require("node:worker_threads");
    parentPort.on("message", ({ args }) => { if (threadId % 2 === Number(args[0])) ${death}; parentPort.postMessage({ result: threadId }); });`,
    "worker.js",
  );
  const told: string[] = [];
  const run = new WorkerPool(1, { script, tell: (message) => told.push(message) }).runner();
  let thread = Number(await run("align", "none", undefined));
  for (let round = 0; round < 2; round++) {
    const next = Number(await run("align", String(thread % 2), undefined));
    expect(next).toBe(thread + 1);
    thread = next;
  }
  expect(told).toEqual([`A worker thread ${fate}. Another has taken over its task.`]);
});

test("a task that ends its second worker too fails", async () => {
  const run = new WorkerPool(1, { script: tempFile("process.exit(1);", "worker.js") }).runner();
  await expect(run("align", examples, undefined)).rejects.toThrow("stopped, and so did its replacement");
});

test("tasks that leave a core never take them all", async () => {
  const script = tempFile(
    `const { parentPort, threadId } = require("node:worker_threads");
    parentPort.on("message", () => parentPort.postMessage({ result: threadId }));`,
    "worker.js",
  );
  const cores = availableParallelism();
  const run = new WorkerPool(cores, { script }).runner(undefined, () => true);
  const threads = await Promise.all(Array.from({ length: cores }, () => run("align", "", undefined)));
  expect(new Set(threads).size).toBe(Math.max(1, cores - 1));
});
