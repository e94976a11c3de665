import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../core";
import { Config, CONFIG_NAME } from "../engine/config/config";
import { listFile } from "../engine/config/list-file";
import { languageOf, pathOf } from "./settings";
import type { Feature } from "./workspace";
import { answer } from "./requests";

/** Tells the client which files phonolint.json lists as lexicons, and adds to them. */
export const listing: Feature = (workspace) => {
  answer(workspace, "phonolint/listedLanguage", ({ uri }) => {
    const path = pathOf(uri);
    if (path === undefined || basename(path) === CONFIG_NAME) return null;
    const config = Config.above(dirname(path));
    return config?.lists(path) ? languageOf(config.settingsOf(path).format) : null;
  });
  answer(workspace, "phonolint/listFile", async ({ uri, folderUri = "" }) => {
    const path = pathOf(uri);
    if (path === undefined) throw new InputError("Save the file first.");
    if (basename(path) === CONFIG_NAME) throw new InputError(`${CONFIG_NAME} is no lexicon.`);
    return pathToFileURL(await listFile(path, pathOf(folderUri))).href;
  });
  return {};
};
