import { dirname, join } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { writeAtomically } from "../atomic-write";
import { aboutFile } from "../files";
import { Config, CONFIG_NAME, globName } from "./config";
import { CONFIG_VERSION } from "./schema";

/**
 * Lists the file as a lexicon in the nearest phonolint.json, whose comments stay, or else in a new one in `folder`.
 * Returns the path of that phonolint.json.
 */
export function listFile(path: string, folder = dirname(path)): string {
  const config = Config.above(dirname(path));
  if (config?.lists(path)) return config.path;
  const target = config?.path ?? join(folder, CONFIG_NAME);
  const text = config?.text ?? `{\n  "version": ${CONFIG_VERSION}\n}\n`;
  const pattern = globName(dirname(target), path).replace(/[\\*?[\]{}()]/g, "\\$&");
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
  const edits = modify(text, ["lexicons", -1], { files: [pattern] }, { formattingOptions });
  aboutFile(target, () => writeAtomically(target, applyEdits(text, edits)));
  return target;
}
