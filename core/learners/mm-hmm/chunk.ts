/** Letters that are said together, from `start` up to, not including, `end`. */
export interface Chunk {
  readonly start: number;
  readonly end: number;
  /** The chunker's, that a chunk which starts here ends there. */
  readonly confidence: number;
}

const LEAST_CONFIDENCE = 0.02;

/** The one chunking that the chunker prefers. Of two pairs that overlap, the first is taken. */
export function bestChunks(joins: readonly number[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0, end; start < joins.length; start = end) {
    end = start + (joins[start] > 0.5 ? 2 : 1);
    chunks.push({ start, end, confidence: 1 });
  }
  return chunks;
}

/** Every chunk that the chunker allows, in order of `start`. `joins` is its confidence that each letter begins a pair. */
export function likelyChunks(joins: readonly number[]): Chunk[] {
  const reached = new Set([0]);
  return joins.flatMap((join, start) => {
    if (!reached.has(start)) return [];
    const chunks = [1 - join, join]
      .map((confidence, i) => ({ start, end: start + 1 + i, confidence }))
      .filter(({ confidence }) => confidence >= LEAST_CONFIDENCE);
    for (const { end } of chunks) reached.add(end);
    return chunks;
  });
}
