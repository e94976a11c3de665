import { posix } from "node:path";
import { commands, Disposable, Range, ViewColumn, window, workspace, WorkspaceEdit, type TextDocument } from "vscode";
import type { WrongEncodingParams } from "../server/lsp/protocol";
import { carryEdits } from "./carry-edits";
import { plainCause, plainText } from "./plain-text";

interface Misreading {
  readonly notice: WrongEncodingParams;
  /** The encoding that VS Code chose. */
  readonly openedAs: string;
  /** The file before any save from this editor. An extension cannot veto a save, but with these it can undo one. */
  readonly bytes: Uint8Array;
  saved: boolean;
}

/** Leads the user to the right encoding when VS Code has opened a lexicon in one that would destroy letters. */
export class EncodingGuard implements Disposable {
  private readonly misreadings = new WeakMap<TextDocument, Misreading>();
  private readonly subscription = workspace.onDidSaveTextDocument((document) => this.onSave(document));

  async warn(notice: WrongEncodingParams): Promise<void> {
    const document = workspace.textDocuments.find(({ uri }) => uri.toString() === notice.uri);
    if (!document || document.encoding === notice.editorEncoding) return;
    const bytes = await workspace.fs.readFile(document.uri);
    this.misreadings.set(document, { notice, openedAs: document.encoding, bytes, saved: false });
    // Not awaited: the user may take any time to answer, and the server's other messages must not wait.
    void this.offer(
      document,
      `${nameOf(document)} is in ${notice.label}, but was opened in another encoding. ` +
        `Saving it now would destroy letters, as in ${plainText(notice.example)}.`,
      `Reopen as ${notice.label}`,
    );
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async onSave(document: TextDocument): Promise<void> {
    const misreading = this.misreadingOf(document);
    if (!misreading || misreading.saved) return;
    misreading.saved = true;
    const { label, example } = misreading.notice;
    await this.offer(
      document,
      `Saving ${nameOf(document)} destroyed letters, as in ${plainText(example)}. ` +
        "They can be restored until you close it, and your edits kept.",
      `Restore as ${label}`,
    );
  }

  private async offer(document: TextDocument, message: string, action: string): Promise<void> {
    // Unlike a warning, an error with a button stays on screen until it is answered.
    if (!(await window.showErrorMessage(message, action))) return;
    const misreading = this.misreadingOf(document);
    if (!misreading) return;
    try {
      await reopen(document, misreading);
    } catch (error) {
      void window.showErrorMessage(`Could not reopen ${nameOf(document)}: ${plainCause(error)}`);
    }
  }

  private misreadingOf(document: TextDocument): Misreading | undefined {
    const misreading = this.misreadings.get(document);
    return !document.isClosed && misreading?.openedAs === document.encoding ? misreading : undefined;
  }
}

/** Reopens a document in its true encoding. Edits are carried over or, where they cannot be, kept in a copy. */
async function reopen(document: TextDocument, { notice, openedAs, bytes, saved }: Misreading): Promise<void> {
  const encoding = notice.editorEncoding;
  if (!saved && !document.isDirty) {
    await workspace.openTextDocument(document.uri, { encoding });
    return;
  }

  const misread = await workspace.decode(bytes, { encoding: openedAs });
  const correct = await workspace.decode(bytes, { encoding });
  const carried = carryEdits(misread, correct, document.getText());
  const fits = (await workspace.decode(await workspace.encode(carried, { encoding }), { encoding })) === carried;
  if (!fits || carried.includes("\uFFFD")) {
    await keepCopy(carried);
    await replaceText(document, encoding, correct);
    void window.showWarningMessage(
      `Your edits are kept in an untitled copy: they hold letters that are damaged or not in ${notice.label}.`,
    );
    return;
  }
  try {
    await replaceText(document, encoding, carried);
  } catch (error) {
    await keepCopy(carried);
    throw error;
  }
}

async function replaceText(document: TextDocument, encoding: string, text: string): Promise<void> {
  // VS Code will not decode a dirty document anew, and reverts only the active one.
  const { selection } = await window.showTextDocument(document);
  if (document.isDirty) await commands.executeCommand("workbench.action.files.revert");
  const reopened = await workspace.openTextDocument(document.uri, { encoding });
  const edit = new WorkspaceEdit();
  edit.replace(reopened.uri, new Range(0, 0, reopened.lineCount, 0), text);
  if (!(await workspace.applyEdit(edit))) throw new Error("the editor refused the edit.");
  await window.showTextDocument(reopened, { selection });
}

async function keepCopy(content: string): Promise<void> {
  const copy = await workspace.openTextDocument({ content, language: "plaintext" });
  await window.showTextDocument(copy, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
}

function nameOf(document: TextDocument): string {
  return plainText(posix.basename(document.uri.path));
}
