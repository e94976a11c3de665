import type { Pronounced } from "../../core/learners/predict";
import type { Run } from "./pool";

const LEAST_SHARE = 50;
const MOST_SHARES = 64;
let runCount = 0;

/** Predicts in the workers, side by side. `model` is an encoded `TrainedModel`, which they all read in place. */
export async function pronounceAll(
  model: Uint8Array,
  words: readonly string[],
  count: number,
  run: Run,
  progress?: (done: number) => void,
): Promise<Pronounced[]> {
  const id = runCount++;
  const size = Math.max(LEAST_SHARE, Math.ceil(words.length / MOST_SHARES));
  const shareCount = Math.ceil(words.length / size);
  let done = 0;
  const shares = Array.from({ length: shareCount }, async (_, share) => {
    const pronounced = await run("pronounce", id, model, words.slice(share * size, (share + 1) * size), count);
    progress?.(++done / shareCount);
    return pronounced;
  });
  return (await Promise.all(shares)).flat();
}
