import { setImmediate as pause } from "node:timers/promises";

const SLICE_MS = 8;

/** Runs long work on the main thread in slices, so that requests and workers are served in between. */
export async function inSteps(steps: Iterator<unknown>, signal?: AbortSignal): Promise<void> {
  let sliceStart = performance.now();
  while (!signal?.aborted && !steps.next().done) {
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await pause();
    sliceStart = performance.now();
  }
}
