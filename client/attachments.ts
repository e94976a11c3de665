import { randomUUID } from "node:crypto";
import { commands, window, type TextDocument } from "vscode";
import { TextDocumentSyncKind, type LanguageClient } from "vscode-languageclient/node";
import { languageIds } from "./languages";

/** Such a file keeps its language mode when it is a lexicon. */
const OWN_LANGUAGES = ["json", "jsonc", "jsonl", "yaml"];
const METHODS = [
  "didOpen",
  "didChange",
  "didSave",
  "didClose",
  "hover",
  "completion",
  "inlineCompletion",
  "codeAction",
  "definition",
  "references",
  "implementation",
  "inlayHint",
];

/** By URI: what ends the attachment. */
const attached = new Map<string, () => void>();

export function isLexicon({ languageId, uri }: TextDocument): boolean {
  return languageIds.includes(languageId) || attached.has(uri.toString());
}

export function keepsOwnLanguage({ languageId }: TextDocument): boolean {
  return OWN_LANGUAGES.includes(languageId);
}

/** Attaches the server to this one file, and to no other of its language. */
export function attach(client: LanguageClient, { uri }: TextDocument): void {
  if (attached.has(uri.toString())) return;
  const id = randomUUID();
  const pattern = uri.fsPath.replaceAll("\\", "/").replace(/[[\]{}*?]/g, "[$&]");
  const documentSelector = OWN_LANGUAGES.map((language) => ({ scheme: "file", language, pattern }));
  const registerOptions = { documentSelector, syncKind: TextDocumentSyncKind.Incremental };
  const features = METHODS.map((method) => client.getFeature(`textDocument/${method}` as "textDocument/didOpen"));
  for (const feature of features) feature.register({ id, registerOptions });
  attached.set(uri.toString(), () => features.forEach((feature) => feature.unregister(id)));
  announceActiveLexicon();
}

export async function detach(client: LanguageClient, document: TextDocument): Promise<void> {
  const uri = document.uri.toString();
  const end = attached.get(uri);
  if (!end) return;
  attached.delete(uri);
  end();
  announceActiveLexicon();
  if (!languageIds.includes(document.languageId))
    await client.sendNotification("textDocument/didClose", { textDocument: { uri } });
}

/** For the review keys, which otherwise go by the language mode. */
export function announceActiveLexicon(): void {
  void commands.executeCommand(
    "setContext",
    "phonolint.isAttached",
    attached.has(window.activeTextEditor?.document.uri.toString() ?? ""),
  );
}
