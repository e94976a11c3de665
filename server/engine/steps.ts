import { setImmediate as pause } from "node:timers/promises";

/** Reading a request and writing its answer take several turns of the event loop, and each waits for a slice. */
const SLICE_MS = 2;

/** Runs long work on the main thread in slices, so that requests and workers are served in between. */
export function inSteps<Result>(steps: Iterator<unknown, Result>): Promise<Result>;
/** Work that is abandoned has no result. */
export function inSteps<Result>(steps: Iterator<unknown, Result>, signal?: AbortSignal): Promise<Result | undefined>;
export async function inSteps<Result>(
  steps: Iterator<unknown, Result>,
  signal?: AbortSignal,
): Promise<Result | undefined> {
  let sliceStart = performance.now();
  while (!signal?.aborted) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await pause();
    sliceStart = performance.now();
  }
  return undefined;
}
