import { dirname, join, relative, sep } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import type { HouseRule } from "../../../core/lexicon/lexicon";
import { updateAtomically } from "../atomic-write";
import { fileError } from "../files";
import { isFileName } from "../references";
import { Config, CONFIG_NAME, globName, literalPattern } from "./config";
import { parseSettings } from "./parse";
import { CONFIG_VERSION, type LexiconSettings } from "./schema";

const EMPTY_CONFIG = `{\n  "version": ${CONFIG_VERSION}\n}\n`;

/**
 * Lists the file as a lexicon in the nearest phonolint.json, whose comments stay, or else in a new one in `folder`.
 * Returns the path of that phonolint.json.
 */
export async function listFile(path: string, folder = dirname(path)): Promise<string> {
  const nearest = Config.above(dirname(path));
  if (nearest?.lists(path)) return nearest.path;
  const target = nearest?.path ?? join(folder, CONFIG_NAME);
  await update(target, (config) => (config?.lists(path) ? undefined : withLexicon(config, target, path)));
  return target;
}

/** Sets the file's `learnFrom`, in the same phonolint.json that `listFile` would use. */
export async function setLearnFrom(path: string, others: readonly string[], folder: string): Promise<void> {
  const target = Config.above(dirname(path))?.path ?? join(folder, CONFIG_NAME);
  const learnFrom = others.map((other) =>
    isFileName(other) ? relative(dirname(target), other).replaceAll(sep, "/") : other,
  );
  await update(target, (config) => withLexicon(config, target, path, { learnFrom }));
}

/** Adds a house rule for this file alone, in the same phonolint.json that `listFile` would use. */
export async function addHouseRule(path: string, rule: HouseRule, folder = dirname(path)): Promise<string> {
  const target = Config.above(dirname(path))?.path ?? join(folder, CONFIG_NAME);
  const settings = parseSettings({ houseRules: [rule] });
  await update(target, (config) => withLexicon(config, target, path, settings));
  return target;
}

/** The file is read again in our turn, since another writer may have made or changed it. */
async function update(target: string, textOf: (config: Config | undefined) => string | undefined): Promise<void> {
  await updateAtomically(target, () => textOf(Config.at(target))).catch((error: unknown) => {
    throw fileError(target, error as Error);
  });
}

function withLexicon(config: Config | undefined, target: string, path: string, settings: LexiconSettings = {}): string {
  const text = config?.text ?? EMPTY_CONFIG;
  const pattern = literalPattern(globName(dirname(target), path));
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
  const edits = modify(text, ["lexicons", -1], { files: [pattern], ...settings }, { formattingOptions });
  return applyEdits(text, edits);
}
