import { dirname, join, relative, sep } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { writeAtomically } from "../atomic-write";
import { aboutFile } from "../files";
import { Config, CONFIG_NAME, globName, literalPattern } from "./config";
import { CONFIG_VERSION, type LexiconSettings } from "./schema";

/**
 * Lists the file as a lexicon in the nearest phonolint.json, whose comments stay, or else in a new one in `folder`.
 * Returns the path of that phonolint.json.
 */
export function listFile(path: string, folder = dirname(path)): string {
  const config = Config.above(dirname(path));
  return config?.lists(path) ? config.path : addLexicon(config, config?.path ?? join(folder, CONFIG_NAME), path);
}

/** Sets the file's `learnFrom`, in the same phonolint.json that `listFile` would use. Returns its path. */
export function setLearnFrom(path: string, others: readonly string[], folder: string): string {
  const config = Config.above(dirname(path));
  const target = config?.path ?? join(folder, CONFIG_NAME);
  const learnFrom = others.map((other) => relative(dirname(target), other).replaceAll(sep, "/"));
  return addLexicon(config, target, path, { learnFrom });
}

function addLexicon(config: Config | undefined, target: string, path: string, settings: LexiconSettings = {}): string {
  const text = config?.text ?? `{\n  "version": ${CONFIG_VERSION}\n}\n`;
  const pattern = literalPattern(globName(dirname(target), path));
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
  const edits = modify(text, ["lexicons", -1], { files: [pattern], ...settings }, { formattingOptions });
  aboutFile(target, () => writeAtomically(target, applyEdits(text, edits)));
  return target;
}
