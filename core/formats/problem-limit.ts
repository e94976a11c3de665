import { number } from "../support/wording";
import type { Block } from "./block";

const MOST_PROBLEMS = 1000;

/** Whether a block of many elements is too broken to read on from this offset. Reports so the first time. */
export function isPastRepair(block: Block, offset: number): boolean {
  if (block.problems.length < MOST_PROBLEMS) return false;
  const message = `This line has ${number(MOST_PROBLEMS)} faults up to here, and the rest of it is not read.`;
  if (block.problems.at(-1)?.message !== message) block.report({ start: offset, end: offset + 1 }, message);
  return true;
}
