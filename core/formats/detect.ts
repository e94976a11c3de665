import { InputError } from "../input-error";
import { listed } from "../support/wording";
import type { Format } from "./format";
import { formats } from "./index";

const SAMPLE_RUNS = 40;
const RUN_LINES = 25;
const LEAST_FIT = 0.4;

/** The first lines, and runs of lines from all through the file: a header or one letter's words may mislead. */
export function sampleLines(count: number, lineAt: (index: number) => string): string[] {
  const stride = Math.max(RUN_LINES, Math.floor(count / SAMPLE_RUNS));
  const sample: string[] = [];
  for (let start = 0; start < count; start += stride) {
    const end = Math.min(count, start + (start === 0 ? Math.min(stride, 8 * RUN_LINES) : RUN_LINES));
    for (let index = start; index < end; index++) sample.push(lineAt(index));
  }
  return sample;
}

/** `fallback` serves a file that has nothing yet but bare words and comments. */
export function detectFormat(sample: readonly string[], fallback = "tsv"): Format {
  const fits = formats.map((format) => format.fit(sample));
  const best = Math.max(...fits);
  if (best >= LEAST_FIT) return formats[fits.indexOf(best)];
  if (sample.some((line) => /^;;/.test(line)) && sample.every((line) => /^;;|^\s*\S*\s*$/.test(line))) {
    return formatNamed("cmudict");
  }
  if (sample.every((line) => /^#|^\s*[\p{L}\p{M}\p{N}'’.()_-]*\s*$/u.test(line))) return formatNamed(fallback);
  throw new InputError(
    "This does not look like a pronunciation lexicon: few of its lines are a word followed by its phones. " +
      "If it is one, name its format with --input-format.",
  );
}

export function formatNamed(id: string): Format {
  const format = formats.find((candidate) => candidate.id === id);
  if (format) return format;
  throw new InputError(`There is no format "${id}". The formats are ${listed(formats.map((known) => known.id))}.`);
}
