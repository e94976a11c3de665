import { posix } from "node:path";
import { Disposable, ViewColumn, window, workspace, type TextDocument } from "vscode";
import type { WrongEncodingParams } from "../server/lsp/protocol";
import { isDamaged, mendedText, setText, type Misreading } from "./misreading";
import { plainCause, plainText } from "./plain-text";
import { reopenAs } from "./reopen";
import { UndoGuard } from "./undo-guard";

/** Leads the user to the right encoding when VS Code has opened a lexicon in one that would destroy letters. */
export class EncodingGuard implements Disposable {
  private readonly misreadings = new WeakMap<TextDocument, Misreading>();
  private readonly undoGuard = new UndoGuard();
  private readonly subscriptions = Disposable.from(
    this.undoGuard,
    workspace.onDidChangeTextDocument(({ document }) => this.onChange(document)),
    workspace.onDidSaveTextDocument((document) => this.onSave(document)),
  );

  async warn(notice: WrongEncodingParams): Promise<void> {
    const document = workspace.textDocuments.find(({ uri }) => uri.toString() === notice.uri);
    if (!document || document.encoding === notice.editorEncoding) return;
    this.undoGuard.release(document);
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
    this.subscriptions.dispose();
  }

  /** A document that comes to its true encoding without being closed keeps its undo history. */
  private onChange(document: TextDocument): void {
    const misreading = this.misreadings.get(document);
    if (misreading?.notice.editorEncoding === document.encoding) this.undoGuard.protect(document, misreading);
  }

  private async onSave(document: TextDocument): Promise<void> {
    const misreading = this.misreadingOf(document);
    if (!misreading || misreading.saved || !isDamaged(document.getText())) return;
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
      await recover(document, misreading);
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
async function recover(document: TextDocument, misreading: Misreading): Promise<void> {
  const { editorEncoding: encoding, label } = misreading.notice;
  if (!misreading.saved && !document.isDirty) {
    await reopenAs(document, encoding);
    return;
  }

  const carried = await mendedText(document, misreading);
  const fits = (await workspace.decode(await workspace.encode(carried, { encoding }), { encoding })) === carried;
  if (!fits || isDamaged(carried)) {
    await keepCopy(carried);
    await replaceText(document, misreading, await workspace.decode(misreading.bytes, { encoding }));
    void window.showWarningMessage(
      `Your edits are kept in an untitled copy: they hold letters that are damaged or not in ${label}.`,
    );
    return;
  }
  try {
    await replaceText(document, misreading, carried);
  } catch (error) {
    await keepCopy(carried);
    throw error;
  }
}

async function replaceText(document: TextDocument, { notice, bytes, saved }: Misreading, text: string): Promise<void> {
  // Damaged bytes must not be decoded anew: they would pass for letters, and undo would lead back to them.
  if (saved) await workspace.fs.writeFile(document.uri, bytes);
  const reopened = await reopenAs(document, notice.editorEncoding);
  await setText(reopened, text);
  if (saved) await reopened.save();
}

async function keepCopy(content: string): Promise<void> {
  const copy = await workspace.openTextDocument({ content, language: "plaintext" });
  await window.showTextDocument(copy, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
}

function nameOf(document: TextDocument): string {
  return plainText(posix.basename(document.uri.path));
}
