import { readdirSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { sampleLines } from "../../core/formats/detect";
import { Lexicon } from "../../core/lexicon/lexicon";
import { LEAST_TO_JUDGE } from "../../core/ranking/model-data";
import { InputError } from "../../core/support/input-error";
import { splitLines } from "../../core/support/text";
import { Config, settingsOf } from "./config/config";
import { decode } from "./encoding";
import { aboutFile, readBytes } from "./files";
import { referencePaths } from "./references";

const LEXICON_NAME = /\.(dict?|lex|lexicon|ephod|pls)$|^(cmudict|lexicon)|^[deg]p[lw]\.cd$/i;
/** A workspace may be a home folder, so the search is bounded. */
const MOST = { folders: 200, filesRead: 8, bytes: 32 * 2 ** 20 };
/** A sample may lack the rarest phones, and an add-on may have slips. */
const LEAST_SHARED = 0.95;

/** The largest lexicon under the folder that is in the add-on's phone set, and is large enough to judge it. */
export function largerLexicon(addOn: Lexicon, path: string, folder: string): string | undefined {
  const config = Config.above(dirname(path));
  const mayBeLexicon = (file: string, name: string): boolean =>
    LEXICON_NAME.test(name) || extname(name) === extname(path) || (config?.lists(file) ?? false);
  return referencePaths(path, filesUnder(folder, mayBeLexicon))
    .map((file) => ({ file, size: statSync(file, { throwIfNoEntry: false })?.size ?? 0 }))
    .filter(({ size }) => size <= MOST.bytes)
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST.filesRead)
    .find(({ file }) => canTeach(file, addOn))?.file;
}

/** Nearest the top first. */
function filesUnder(root: string, wanted: (path: string, name: string) => boolean): string[] {
  const [folders, files] = [[root], [] as string[]];
  for (let next = 0; next < Math.min(folders.length, MOST.folders); next++) {
    const folder = folders[next];
    for (const child of ifReadable(folder, () => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, child.name);
      if (child.name.startsWith(".") || child.name === "node_modules") continue;
      if (child.isDirectory()) folders.push(path);
      else if (child.isFile() && wanted(path, child.name)) files.push(path);
    }
  }
  return files;
}

/** Judged by a sample, since the file may not be wanted. */
function canTeach(path: string, addOn: Lexicon): boolean | undefined {
  return ifReadable(path, () => {
    const { format, encoding, phoneSet } = settingsOf(path);
    const lines = splitLines(decode(readBytes(path), encoding).text).texts;
    const sampled = sampleLines(lines.length, (index) => lines[index]);
    const sample = new Lexicon(sampled.join("\n"), { format, phoneSet });
    const entryCount = (sample.entryCount * lines.length) / sampled.length;
    const [own, other] = [addOn, sample].map(({ notation }) => notation.phoneSet);
    if (entryCount < Math.max(LEAST_TO_JUDGE, 2 * addOn.entryCount) || (own && other && own !== other)) return false;
    let shared = 0;
    for (const [symbol, count] of addOn.symbolCounts) if (sample.symbolCounts.has(symbol)) shared += count;
    return shared >= LEAST_SHARED * addOn.symbolCounts.total();
  });
}

function ifReadable<T>(path: string, work: () => T): T | undefined {
  try {
    return aboutFile(path, work);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
