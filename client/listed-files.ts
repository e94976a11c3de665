import { commands, Disposable, languages, Uri, window, workspace, type TextDocument } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { askServer } from "./language-client";
import { languageIds } from "./languages";
import { plainCause, plainText } from "./plain-text";
import { applyTabSetting } from "./tab-key";
import { announceActiveLexicon, isLexicon, detach, keepsOwnLanguage, attach } from "./attachments";

/** Gives the files that phonolint.json lists a lexicon's language mode, which attaches the server to them. */
export class ListedFiles implements Disposable {
  /** The mode that each such document had before. One that the user then changes is left as they chose. */
  private readonly formerLanguages = new WeakMap<TextDocument, string>();
  private readonly subscriptions: Disposable;
  private lastFailure?: string;

  constructor(private readonly client: LanguageClient) {
    const watcher = workspace.createFileSystemWatcher("**/phonolint.json");
    const updateAll = (): void => workspace.textDocuments.forEach((document) => void this.update(document));
    this.subscriptions = Disposable.from(
      watcher,
      watcher.onDidCreate(updateAll),
      watcher.onDidChange(updateAll),
      watcher.onDidDelete(updateAll),
      workspace.onDidOpenTextDocument((document) => void this.update(document)),
      window.onDidChangeActiveTextEditor(announceActiveLexicon),
      commands.registerCommand("phonolint.treatAsLexicon", () => this.listActiveFile()),
    );
    updateAll();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async update(document: TextDocument): Promise<void> {
    if (document.uri.scheme !== "file") return;
    try {
      const listed = await askServer(this.client, "phonolint/listedLanguage", { uri: document.uri.toString() });
      this.lastFailure = undefined;
      await this.setLanguage(document, listed);
    } catch (error) {
      // The server itself reports a faulty phonolint.json for the documents that it has.
      const hasLexicon = workspace.textDocuments.some(isLexicon);
      if (!hasLexicon && messageOf(error) !== this.lastFailure) void window.showErrorMessage(messageOf(error));
      this.lastFailure = messageOf(error);
    }
  }

  private async setLanguage(document: TextDocument, listed: string | null): Promise<void> {
    if (document.isClosed) return;
    if (listed === null) await detach(this.client, document);
    else if (keepsOwnLanguage(document)) {
      attach(this.client, document);
      return;
    }
    const former = this.formerLanguages.get(document);
    const hasOurLanguage = languageIds.includes(document.languageId);
    if (listed !== null && former === undefined && !hasOurLanguage) {
      this.formerLanguages.set(document, document.languageId);
      await languages.setTextDocumentLanguage(document, listed);
      applyTabSetting();
    } else if (listed === null && former !== undefined) {
      this.formerLanguages.delete(document);
      if (hasOurLanguage) await languages.setTextDocumentLanguage(document, former);
    }
  }

  private async listActiveFile(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document) return;
    const folderUri = workspace.getWorkspaceFolder(document.uri)?.uri.toString();
    try {
      const config = await askServer(this.client, "phonolint/listFile", { uri: document.uri.toString(), folderUri });
      if (!languageIds.includes(document.languageId)) this.formerLanguages.delete(document);
      await this.update(document);
      void offerToOpen(Uri.parse(config), document);
    } catch (error) {
      void window.showErrorMessage(messageOf(error));
    }
  }
}

async function offerToOpen(config: Uri, { uri }: TextDocument): Promise<void> {
  const message = `${workspace.asRelativePath(uri)} is listed as a lexicon in ${workspace.asRelativePath(config)}.`;
  if (await window.showInformationMessage(plainText(message), "Open phonolint.json"))
    await window.showTextDocument(config);
}

function messageOf(error: unknown): string {
  return `phonolint: ${plainCause(error)}`;
}
