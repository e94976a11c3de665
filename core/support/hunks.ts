import { diffArrays } from "diff";
import { difference } from "./difference";

/** The items from `start` up to `end` became those of the other list from `otherStart` up to `otherEnd`. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly otherStart: number;
  readonly otherEnd: number;
}

/**
 * The places where two lists differ, in order. A diff takes quadratic time in the number of changes, so past
 * `mostChanges` removed and added items, all that lies between the first and the last is one hunk.
 */
export function hunksBetween(before: readonly string[], after: readonly string[], mostChanges: number): Hunk[] {
  const { start, end, otherEnd } = difference(before, after);
  const parts = diffArrays(before.slice(start, end), after.slice(start, otherEnd), { maxEditLength: mostChanges });
  if (!parts) return [{ start, end, otherStart: start, otherEnd }];
  const hunks: Hunk[] = [];
  let [at, otherAt] = [start, start];
  let isAdjacent = false;
  for (const { added, removed, count } of parts) {
    const opening = { start: at, otherStart: otherAt };
    if (!added) at += count;
    if (!removed) otherAt += count;
    if (added || removed) hunks.push({ ...((isAdjacent && hunks.pop()) || opening), end: at, otherEnd: otherAt });
    isAdjacent = added || removed;
  }
  return hunks;
}
