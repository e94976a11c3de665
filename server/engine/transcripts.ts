import { createReadStream, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { Analysis } from "../../core/analysis/analysis";
import { transcriptReader, type TranscriptReader } from "../../core/features/missing/transcripts";
import { WordCounts } from "../../core/features/missing/word-counts";
import { InputError } from "../../core/support/input-error";
import { counted, number } from "../../core/support/wording";
import { decode, REMEDY } from "./encoding";
import { aboutFile, fileError } from "./files";
import type { Host, Notify } from "./host";

/** In a folder, only these are taken for transcripts. */
const TRANSCRIPT_NAME = /(\.(txt|lab|textgrid|srt|vtt|ass|ssa|tsv|csv|jsonl?|trn|transcription)|^text)(\.gz)?$/i;
/** What corpora keep beside their transcripts. */
const OTHER_NAME =
  /^(readme|licen[cs]e|lexiconp?|phones|(non)?silence_phones|optional_silence|clip_durations|reported|speakers|chapters|phonolint|package)\.\w+$/i;
const CHUNK_BYTES = 2 ** 20;
const HEAD_LINES = 30;

/** Counts the words of files and folders of transcripts. `-` is standard input. `skipped` are files that are none. */
export async function countWords(
  analysis: Analysis,
  paths: readonly string[],
  skipped: readonly string[],
  host: Pick<Host, "notify" | "withProgress">,
  signal?: AbortSignal,
): Promise<WordCounts> {
  const counts = new WordCounts(analysis);
  const others = new Set(skipped.map((path) => resolve(path)));
  const files = paths.flatMap((path) =>
    path !== "-" && aboutFile(path, () => statSync(path)).isDirectory()
      ? transcriptsIn(path, others)
      : { path, isNamed: true },
  );
  if (files.length === 0)
    throw new InputError(`${paths[0]}: There is no transcript in this folder.`, { file: paths[0] });
  const total = files.reduce((sum, { path }) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 1);
  let done = 0;
  await host.withProgress(async (progress) => {
    for (const { path, isNamed } of files) {
      try {
        const advance = (bytes: number): void => progress("Reading transcripts", Math.min(1, (done += bytes) / total));
        await readTranscript(path, textOf(path, host.notify, advance, signal), counts, host.notify);
      } catch (error) {
        const failure = fileError(path, error as Error);
        if (isNamed || signal?.aborted) throw failure;
        host.notify(`${failure.message} It is left out.`);
      }
    }
  });
  if (counts.forgotten > 0)
    host.notify(
      `There are too many different words to keep: ${counted(counts.forgotten, "token")} of the rarest are not listed.`,
    );
  return counts;
}

/** Links to folders are not followed, since they may go round in a circle. */
function transcriptsIn(folder: string, others: ReadonlySet<string>): { path: string; isNamed: boolean }[] {
  const children = aboutFile(folder, () => readdirSync(folder, { withFileTypes: true })).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return children.flatMap((child) => {
    const path = join(folder, child.name);
    if (child.name.startsWith(".") || child.name === "node_modules" || others.has(resolve(path))) return [];
    if (child.isDirectory()) return transcriptsIn(path, others);
    return TRANSCRIPT_NAME.test(child.name) && !OTHER_NAME.test(child.name) && !child.isFIFO()
      ? { path, isNamed: false }
      : [];
  });
}

async function readTranscript(
  path: string,
  chunks: AsyncIterable<string>,
  counts: WordCounts,
  notify: Notify,
): Promise<void> {
  let read: TranscriptReader | undefined;
  let lineNumber = 0;
  let isTold = false;
  const take = (text: string): void => {
    const lines = text.split(/\r\n?|\n/);
    const reader = (read ??= transcriptReader(basename(path, ".gz"), lines.slice(0, HEAD_LINES)));
    const texts = lines.map((line) => {
      lineNumber++;
      try {
        return reader(line);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!isTold)
          notify(`${path}: Line ${number(lineNumber)} is left out, like any others with this fault: ${error.message}`);
        isTold = true;
        return "";
      }
    });
    counts.add(texts.join("\n"));
  };
  let rest = "";
  for await (const text of chunks) {
    rest += text;
    if (rest.length < CHUNK_BYTES / 2) continue;
    // A text without line ends is cut at a space.
    const cut = Math.max(rest.lastIndexOf("\n"), rest.lastIndexOf("\r", rest.length - 2));
    const end = cut >= 0 ? cut : rest.includes(" ") ? rest.lastIndexOf(" ") : rest.length;
    take(rest.slice(0, end).replace(/\r$/, ""));
    rest = rest.slice(end + 1);
  }
  take(rest);
}

/** The encoding is that of the first chunk. */
async function* textOf(
  path: string,
  notify: Notify,
  advance: (bytes: number) => void,
  signal?: AbortSignal,
): AsyncGenerator<string> {
  const file = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES, signal });
  const source = path.endsWith(".gz")
    ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)
    : file;
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const chunk of source as AsyncIterable<Buffer>) {
    if (!decoder) {
      const { encoding, doubt, isGuess } = decode(chunk);
      if (isGuess && doubt !== undefined) notify(`${path}: ${doubt.replace(REMEDY, "save it as UTF-8")}`);
      decoder = iconv.getDecoder(encoding);
    }
    advance(chunk.length);
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? "";
}
