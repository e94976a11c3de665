import { isConflictMarker } from "../support/conflict-markers";
import { InputError } from "../support/input-error";
import type { Steps } from "../support/steps";
import { listed } from "../support/wording";
import type { Format } from "./format";
import { formats } from "./index";
import { refuseOtherFiles } from "./other-files";
import { LONGEST_LINE, readLine, tooLong } from "./read-block";
import type { Columns } from "./table/columns";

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
  return sample.filter((line) => !isConflictMarker(line));
}

/** `fallback` serves a file that has nothing yet but bare words and comments. */
export function* detectFormat(sample: readonly string[], fallback = "tsv", columns?: Columns): Steps<Format> {
  if (!columns) refuseOtherFiles(sample);
  const ranked: { format: Format; fit: number }[] = [];
  for (const format of formats) {
    ranked.push({ format, fit: format.fit(sample, Math.max(0, ...ranked.map(({ fit }) => fit)), columns) });
    yield;
  }
  ranked.sort((a, b) => b.fit - a.fit);
  const [best] = ranked;
  if (/^[[{]\s*$/.test(sample.at(0) ?? "") && best.fit < 1)
    throw new InputError(
      "This is JSON, but its values do not look like pronunciations. If they are, give --input-format json.",
    );
  if (best.fit >= LEAST_FIT) {
    const tied = ranked.slice(1).filter(({ fit }) => fit === best.fit);
    const reading = tied.length > 0 && readingOf(best.format, sample, columns);
    const rival = tied.find(({ format }) => readingOf(format, sample, columns) !== reading);
    if (!rival) return best.format;
    throw new InputError(
      `This could be ${best.format.id} or ${rival.format.id}, which read it differently. ` +
        "Name its format with --input-format, or in phonolint.json.",
    );
  }
  if (columns)
    throw new InputError(
      "The columns are named, but this is no table: its lines have no tab, comma, semicolon or bar between their cells.",
    );
  const runaway = sample.find((line) => line.length > LONGEST_LINE);
  if (runaway) throw new InputError(tooLong("A line", runaway, LONGEST_LINE));
  if (sample.some((line) => /^;;/.test(line)) && sample.every((line) => /^;;|^\S*$/.test(line.trim()))) {
    return formatNamed("cmudict");
  }
  if (sample.every((line) => /^#|^[\p{L}\p{M}\p{N}'’.()_-]*$/u.test(line.trim()))) return formatNamed(fallback);
  throw new InputError(
    "This does not look like a pronunciation lexicon: few of its lines are a word followed by its phones. " +
      "If it is one, name its format with --input-format.",
  );
}

function readingOf(format: Format, sample: readonly string[], columns?: Columns): string {
  const reader = format.open(sample, columns);
  const entries = sample.flatMap((line) => readLine(reader, line).entries);
  return entries.map(({ headword, symbols }) => `${headword}\t${symbols.join(" ")}`).join("\n");
}

export function formatNamed(id: string): Format {
  const format = formats.find((candidate) => candidate.id === id);
  if (format) return format;
  throw new InputError(`There is no format "${id}". The formats are ${listed(formats.map((known) => known.id))}.`);
}
