import { wordKey } from "../support/text";

/**
 * Holding a fold out only subtracts its counts, so many folds cost no more than few. With this many, nearly every
 * word of any lexicon has one to itself: a held-out model has seen all the rest, and entries can be judged in any order.
 */
const FOLD_COUNT = 2 ** 30;
/** Folds fall into lots, which are few enough to index, and samples are drawn by lot. */
export const LOT_COUNT = 2 ** 18;

export function lotOf(fold: number): number {
  return fold & (LOT_COUNT - 1);
}

/** A hash of the word alone: its variants are held out with it, and no other entry can change its fold. */
export function foldOf(headword: string, foldCount = FOLD_COUNT): number {
  const key = wordKey(headword);
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) % foldCount;
}

/** Whether the example is in a sample of about `size`, drawn so that an edit elsewhere hardly changes it. */
export function isSampled(folds: Int32Array, example: number, size: number): boolean {
  return lotOf(folds[example]) < (LOT_COUNT * size) / folds.length;
}
