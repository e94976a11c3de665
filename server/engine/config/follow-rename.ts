import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { applyEdits, findNodeAtLocation, parseTree, type Edit, type Node } from "jsonc-parser";
import { updateAtomically } from "../atomic-write";
import { decode, encode } from "../encoding";
import { fileError, readBytes } from "../files";
import { isWithin, pathAfter, pathBefore, type Rename } from "../rename";
import { globName, literalPattern } from "./config";
import { parseConfig } from "./parse";

/** Rewrites the paths in a phonolint.json that a rename has outdated, and no other byte of it. */
export async function followRename(configPath: string, rename: Rename): Promise<void> {
  const newContent = (): Buffer | undefined => {
    const file = decode(readBytes(configPath));
    const edits = editsFor(file.text, dirname(configPath), rename);
    if (edits.length === 0) return undefined;
    // A faulty file may not mean what it seems to.
    parseConfig(configPath, file.text);
    return encode(applyEdits(file.text, edits), file);
  };
  try {
    // Most renames concern no lexicon, and need neither a turn nor the right to write.
    if (newContent()) await updateAtomically(configPath, newContent);
  } catch (error) {
    throw fileError(`${configPath} was left as it is`, error as Error);
  }
}

function editsFor(text: string, folder: string, rename: Rename): Edit[] {
  const root = parseTree(text, [], { allowTrailingComma: true });
  if (!root) return [];
  const itemsOf = (node: Node, key: string): Node[] => findNodeAtLocation(node, [key])?.children ?? [];
  const lexicons = itemsOf(root, "lexicons");
  const edits = (owners: Node[], key: string, renamed: typeof renamedPath): Edit[] =>
    owners
      .flatMap((owner) => itemsOf(owner, key))
      .flatMap(({ value, offset, length }) => {
        const next = typeof value === "string" ? renamed(value, folder, rename) : undefined;
        return next === undefined ? [] : { offset, length, content: JSON.stringify(next) };
      });
  return [
    ...edits(lexicons, "files", renamedPattern),
    ...["learnFrom", "compareWith"].flatMap((key) => edits([root, ...lexicons], key, renamedPath)),
  ];
}

/** Only a pattern that spells the old name out follows it. One with a wildcard there is a rule for other files too. */
function renamedPattern(pattern: string, folder: string, { from, to }: Rename): string | undefined {
  if (!isWithin(folder, from) || !isWithin(folder, to)) return undefined;
  const names = globName(folder, from).split("/");
  const lead = /^\.?\//.exec(pattern)?.[0] ?? "";
  const parts = pattern.slice(lead.length).split("/");
  if (!names.every((name, i) => nameSpeltBy(parts.at(i) ?? "") === name)) return undefined;
  return lead + [literalPattern(globName(folder, to)), ...parts.slice(names.length)].join("/");
}

function nameSpeltBy(part: string): string | undefined {
  return /^(\\.|[^\\*?[{])*$/.test(part) ? part.replace(/\\(.)/g, "$1").normalize() : undefined;
}

/** Either end may have moved: the file that is named, or the folder with phonolint.json. */
function renamedPath(path: string, folder: string, rename: Rename): string | undefined {
  const target = pathAfter(rename, resolve(pathBefore(rename, folder), path));
  if (target === resolve(folder, path)) return undefined;
  return (isAbsolute(path) ? target : relative(folder, target)).replaceAll(sep, "/");
}
