import { Block, type Entry } from "./block";
import type { Reader } from "./format";

/** The share of the sample's lines that the reader takes for a word with a pronunciation. Bare words do not count. */
export function shareOfEntries(reader: Reader, sample: readonly string[]): number {
  const entries: Entry[] = [];
  let broken = 0;
  for (const line of sample) {
    const block = new Block(line, "");
    reader.read(block);
    entries.push(...block.entries.filter((entry) => entry.symbols.length > 0));
    if (block.problems.length > 0) broken++;
  }
  if (entries.length === 0) return 0;
  // Phones are short, or else few and much repeated; the words of prose and code are neither.
  const symbols = entries.flatMap((entry) => entry.symbols);
  const repetitive = new Set(symbols).size < symbols.length / 20;
  const sound = entries.filter((entry) => repetitive || entry.symbols.every(isShort));
  return sound.length / (entries.length + broken);
}

function isShort(symbol: string): boolean {
  return symbol.replace(/[\p{M}\p{Lm}\p{Sk}\d:]|_.*/gu, "").length <= 3;
}

/** Of the lines with two fields, the share that have a tab and no variant number before it. */
export function shareOfTabs(sample: readonly string[]): number {
  const spaced = sample.filter((line) => /\S[ \t]+\S/.test(line) && !/^(#|;;)/.test(line));
  return spaced.filter((line) => line.includes("\t") && !/\(\d+\)\t/.test(line)).length / Math.max(1, spaced.length);
}
