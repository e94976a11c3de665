import { pack, sequenceAt, type Packed } from "../support/packed";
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

/** How many phones each letter takes, if a chunk's phones all go to its first letter. */
export function linkWidths({ letterWidths, phoneWidths }: Chunking, example: number): number[] {
  const phones = sequenceAt(phoneWidths, example);
  const widths: number[] = [];
  sequenceAt(letterWidths, example).forEach((letters, chunk) => {
    for (let i = 0; i < letters; i++) widths.push(i === 0 ? phones[chunk] : 0);
  });
  return widths;
}
