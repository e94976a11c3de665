import { basename, dirname, relative, sep } from "node:path";
import { MessageType } from "vscode-languageserver";
import { InputError, LEAST_TO_JUDGE, looksEnglish } from "../../core";
import { Config, CONFIG_NAME, settingsOf } from "../engine/config/config";
import { setLearnFrom } from "../engine/config/list-file";
import { BUILTIN_CMUDICT } from "../engine/files";
import { largerLexicon } from "../engine/larger-lexicon";
import { pathOf } from "./settings";
import { withoutLinks, type Document, type Feature, type Workspace } from "./workspace";

const [ACCEPT, DECLINE] = [{ title: "Learn from It" }, { title: "Never for This File" }];

/** Offers a lexicon that is too small to be judged alone a larger one to learn from, once a run. */
export const learnFromOffer: Feature = (workspace) => {
  const considered = new Set<string>();
  const consider = (document: Document): void => {
    const { uri, session } = document;
    const { entryCount } = session.analysis.lexicon;
    const isSmall = session.refusal === undefined && entryCount < LEAST_TO_JUDGE;
    if (!isSmall || session.status.state !== "unlearned" || !session.settings.learn || considered.has(uri)) return;
    considered.add(uri);
    offer(workspace, document).catch((error: unknown) => workspace.connection.console.log(String(error)));
  };
  workspace.on("statusChanged", consider).on("findingsChanged", consider);
  return {};
};

async function offer(workspace: Workspace, { uri, session }: Document): Promise<void> {
  const path = pathOf(uri);
  if (path === undefined || settingsOf(path).learnFrom) return;
  const folder = (await workspaceFolderOf(workspace, path)) ?? Config.above(dirname(path))?.folder;
  if (folder === undefined) return;
  const larger = largerLexicon(session.analysis.lexicon, path, folder);
  const source = larger ?? (looksEnglish(session.analysis.lexicon) ? BUILTIN_CMUDICT : undefined);
  if (source === undefined) return;
  const why = larger
    ? `${relative(folder, larger)} ${session.analysis.lexicon.entryCount > 0 ? "has the same phones" : "is large enough"}`
    : "it looks English, like the built-in CMUdict";
  const question =
    `phonolint: ${basename(path)} is too small to be judged alone, and ${why}. ` +
    `Learn from it? The answer is kept in ${CONFIG_NAME}.`;
  const answer = await workspace.connection.window.showInformationMessage(withoutLinks(question), ACCEPT, DECLINE);
  try {
    if (answer) await setLearnFrom(path, answer.title === ACCEPT.title ? [source] : [], folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    workspace.tell(MessageType.Error, `phonolint: ${error.message}`);
  }
}

async function workspaceFolderOf({ client, connection }: Workspace, path: string): Promise<string | undefined> {
  const folders = client.workspace?.workspaceFolders ? await connection.workspace.getWorkspaceFolders() : null;
  return folders?.map(({ uri }) => pathOf(uri)).find((folder) => folder !== undefined && path.startsWith(folder + sep));
}
