import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { MessageType, type FileRename } from "vscode-languageserver";
import { InputError } from "../../core";
import { Config, CONFIG_NAME, configPlaces } from "../engine/config/config";
import { followRename } from "../engine/config/follow-rename";
import { moveVerdicts } from "../engine/move-verdicts";
import { pathAfter, type Rename } from "../engine/rename";
import { pathOf } from "./settings";
import type { Feature, Workspace } from "./workspace";

/** When the editor renames or moves a lexicon or a folder, the verdicts and phonolint.json follow. */
export const renames: Feature = (workspace) => {
  // One at a time, since a rename may undo the one before.
  let queue = Promise.resolve();
  workspace.connection.workspace.onDidRenameFiles(({ files }) => {
    queue = queue.then(() => followAll(workspace, files));
  });
  // Any file may be a lexicon.
  return { workspace: { fileOperations: { didRename: { filters: [{ scheme: "file", pattern: { glob: "**" } }] } } } };
};

async function followAll(workspace: Workspace, files: readonly FileRename[]): Promise<void> {
  for (const { oldUri, newUri } of files) {
    const [from, to] = [oldUri, newUri].map(pathOf);
    if (from !== undefined && to !== undefined) await follow(workspace, { from, to });
  }
  for (const document of workspace.documents.values()) void workspace.configure(document);
}

async function follow(workspace: Workspace, rename: Rename): Promise<void> {
  const tell = (message: string): void => workspace.tell(MessageType.Info, `phonolint: ${message}`);
  const report = (error: unknown): void => {
    if (error instanceof InputError) workspace.tell(MessageType.Error, `phonolint: ${error.message}`);
    else workspace.connection.console.error(`Following a rename failed: ${(error as Error).stack}`);
  };
  const wasListed = isListed(rename.from);
  workspace.emit("renamed", rename);
  await moveVerdicts(rename, tell).catch(report);
  for (const config of configsNear(workspace, rename)) await followRename(config, rename).catch(report);
  if (wasListed && isListed(rename.to) === false)
    tell(`${CONFIG_NAME} lists ${basename(rename.from)} under its old path, but not as ${rename.to}.`);
}

/** Those above either name, and those of the open lexicons, which may learn from what was renamed. */
function configsNear({ documents }: Workspace, rename: Rename): string[] {
  const open = [...documents.keys()].flatMap((uri) => pathOf(uri) ?? []);
  const folders = [dirname(rename.from), rename.to, ...open.map((path) => dirname(pathAfter(rename, path)))];
  return [...new Set(folders.flatMap((folder) => configPlaces(folder)))].filter((place) => existsSync(place));
}

/** `undefined` if phonolint.json is faulty, which is reported with the lexicons that it governs. */
function isListed(path: string): boolean | undefined {
  try {
    return Config.above(dirname(path))?.lists(path) ?? false;
  } catch {
    return undefined;
  }
}
