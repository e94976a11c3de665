import { commands, languages, TabInputText, window, workspace, type TextDocument } from "vscode";

/** Another extension may hold a document open for as long as it likes. */
const CLOSING_MS = 5000;

/**
 * Drops a document's unsaved edits and reads its file in another encoding. It is closed in between, since only that
 * makes VS Code forget the undo history, which leads back to the text as it was misread.
 */
export async function reopenAs(document: TextDocument, encoding: string): Promise<TextDocument> {
  const { uri, languageId } = document;
  // VS Code reverts only the active document.
  const { selection, viewColumn } = await window.showTextDocument(document);
  await commands.executeCommand("workbench.action.files.revert");
  await close(document);
  const reopened = await workspace.openTextDocument(uri, { encoding });
  await window.showTextDocument(reopened, { selection, viewColumn, preview: false });
  return reopened.languageId === languageId ? reopened : languages.setTextDocumentLanguage(reopened, languageId);
}

async function close(document: TextDocument): Promise<void> {
  const tabs = window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(({ input }) => input instanceof TabInputText && input.uri.toString() === document.uri.toString());
  await window.tabGroups.close(tabs);
  if (document.isClosed) return;
  await new Promise<void>((resolve) => {
    const stopWaiting = (): void => {
      clearTimeout(timer);
      listener.dispose();
      resolve();
    };
    const timer = setTimeout(stopWaiting, CLOSING_MS);
    const listener = workspace.onDidCloseTextDocument((closed) => closed === document && stopWaiting());
  });
}
