import { isTonedSyllable } from "../phones/syllable-sets";
import type { Reader } from "./format";
import { readLine } from "./read-block";
import { phoneLength } from "./symbols";

/** The share of the sample's lines that the reader takes for a word with a pronunciation. Bare words do not count. */
export function shareOfEntries(reader: Reader, sample: readonly string[]): number {
  const blocks = sample.map((line) => readLine(reader, line));
  const entries = blocks.flatMap((block) => block.entries.filter((entry) => entry.symbols.length > 0));
  if (entries.length === 0) return 0;
  const broken = blocks.filter(
    (block) => block.entries.length === 0 && block.problems.some(({ severity }) => !severity),
  );
  // Phones are short, or else few and much repeated; the words of prose and code are neither.
  const symbols = entries.flatMap((entry) => entry.symbols);
  const distinct = new Set(symbols);
  const repetitive = distinct.size < symbols.length / 20;
  const long = new Set(
    repetitive ? [] : [...distinct].filter((symbol) => phoneLength(symbol) > 3 && !isTonedSyllable(symbol)),
  );
  const sound = entries.filter((entry) => !entry.symbols.some((symbol) => long.has(symbol)));
  // A few slips must not hand the file to a laxer format, which would pass them in silence.
  const misfits = broken.length > entries.length / 2 ? broken.length : 0;
  return sound.length / (entries.length + misfits);
}
