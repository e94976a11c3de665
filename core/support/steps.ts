/** Long work that pauses often, so that an editor can be answered in between. */
export type Steps<Result> = Generator<void, Result>;

/** Does the work without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives `work` the items a run at a time, with the index of the run's first. */
export function* inRuns<Item>(
  items: readonly Item[],
  length: number,
  work: (run: readonly Item[], start: number) => void,
): Steps<void> {
  for (let start = 0; start < items.length; start += length) {
    work(items.slice(start, start + length), start);
    yield;
  }
}
