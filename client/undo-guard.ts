import {
  commands,
  Disposable,
  TextDocumentChangeReason,
  window,
  workspace,
  type TextDocument,
  type TextDocumentChangeEvent,
} from "vscode";
import { isDamaged, mendedText, setText, type Misreading } from "./misreading";
import { plainCause } from "./plain-text";

interface Recovery {
  readonly misreading: Misreading;
  /** Settles when the damage seen so far is taken back. */
  repairs: Promise<void>;
  /** Whether the text has been damaged since a save was last checked. */
  isSuspect: boolean;
}

/**
 * Keeps undo from bringing misread letters back where the history has outlived the wrong encoding, as after VS Code's
 * own Reopen with Encoding. An extension cannot veto an undo, so it is taken back, and a save waits for that.
 */
export class UndoGuard implements Disposable {
  /** By URI, since the undo history outlives a document's tab. */
  private readonly recoveries = new Map<string, Recovery>();
  private readonly subscriptions = Disposable.from(
    workspace.onDidChangeTextDocument((event) => this.onChange(event)),
    workspace.onWillSaveTextDocument((event) => {
      const recovery = this.recoveryOf(event.document);
      if (recovery) event.waitUntil(recovery.repairs);
    }),
    workspace.onDidSaveTextDocument((document) => this.onSave(document)),
  );

  /** Takes effect once the document's text is sound. */
  protect(document: TextDocument, misreading: Misreading): void {
    if (this.recoveryOf(document) || isDamaged(document.getText())) return;
    this.recoveries.set(document.uri.toString(), { misreading, repairs: Promise.resolve(), isSuspect: false });
  }

  release({ uri }: TextDocument): void {
    this.recoveries.delete(uri.toString());
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private onChange({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    const recovery = this.recoveryOf(document);
    if (!recovery || !contentChanges.some(({ text }) => isDamaged(text))) return;
    if (reason === undefined && document.encoding === recovery.misreading.openedAs) {
      // The user has chosen the wrong encoding again.
      this.release(document);
      return;
    }
    recovery.isSuspect = true;
    const isUndo = reason === TextDocumentChangeReason.Undo;
    recovery.repairs = recovery.repairs.then(() => repair(document, recovery.misreading, isUndo)).catch(showFailure);
  }

  /** Some saves wait for no extension, and an undo may come just as the waiting ends. */
  private async onSave(document: TextDocument): Promise<void> {
    const recovery = this.recoveryOf(document);
    if (!recovery?.isSuspect) return;
    recovery.isSuspect = false;
    await recovery.repairs;
    await saveAgain(document).catch(showFailure);
  }

  private recoveryOf({ uri }: TextDocument): Recovery | undefined {
    return this.recoveries.get(uri.toString());
  }
}

/** Redo comes first, because an edit would cost the user all that they could still redo. */
async function repair(document: TextDocument, misreading: Misreading, isUndo: boolean): Promise<void> {
  if (!isDamaged(document.getText())) return;
  if (isUndo) {
    const { label } = misreading.notice;
    void window.showInformationMessage(`Undo stops here: before it was reopened as ${label}, the text was damaged.`);
    await redoWhileDamaged(document);
  }
  if (isDamaged(document.getText())) await setText(document, await mendedText(document, misreading));
}

async function redoWhileDamaged(document: TextDocument): Promise<void> {
  while (window.activeTextEditor?.document === document && isDamaged(document.getText())) {
    const { version } = document;
    await commands.executeCommand("redo");
    if (document.version === version) return;
  }
}

/** VS Code takes a text that was redone for saved, whatever it wrote in between. */
async function saveAgain(document: TextDocument): Promise<void> {
  const { uri, encoding } = document;
  const onDisk = await workspace.decode(await workspace.fs.readFile(uri), { encoding });
  const text = document.getText();
  if (onDisk === text || isDamaged(text)) return;
  if (document.isDirty) await document.save();
  else await workspace.fs.writeFile(uri, await workspace.encode(text, { encoding }));
}

function showFailure(error: unknown): void {
  void window.showErrorMessage(`Could not restore the misread letters: ${plainCause(error)}`);
}
