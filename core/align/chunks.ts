import { pack, type Packed } from "../support/packed";
import type { Corpus } from "./corpus";

/** One example's alignment: chunk i has `letterWidths[i]` letters, at least one, and `phoneWidths[i]` phones. */
export interface Chunks {
  readonly letterWidths: readonly number[];
  readonly phoneWidths: readonly number[];
}

/** The `Chunks` of every example. One that would not align has none. */
export interface Chunking {
  readonly letterWidths: Packed;
  readonly phoneWidths: Packed;
}

export function chunkingOf({ folds }: Corpus, chunksOf: (example: number) => Chunks | undefined): Chunking {
  const all = Array.from(folds, (_, example) => chunksOf(example));
  return {
    letterWidths: pack(all.map((chunks) => chunks?.letterWidths ?? [])),
    phoneWidths: pack(all.map((chunks) => chunks?.phoneWidths ?? [])),
  };
}
