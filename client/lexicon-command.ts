import { commands, window, type Disposable, type TextEditor } from "vscode";
import { isLexicon } from "./attachments";
import { plainCause } from "./plain-text";

/** Registers a command on the lexicon in the active editor. If it fails, the user is told why. */
export function lexiconCommand(name: string, run: (editor: TextEditor) => Promise<void>): Disposable {
  return commands.registerCommand(name, () =>
    showingFailure(async () => {
      const editor = window.activeTextEditor;
      if (!editor || !isLexicon(editor.document))
        throw new Error("Open a lexicon first. For a new one, run “Treat This File as a Lexicon” on an empty file.");
      await run(editor);
    }),
  );
}

export async function showingFailure(work: () => Promise<void>): Promise<void> {
  await work().catch((error: unknown) => void window.showWarningMessage(`phonolint: ${plainCause(error)}`));
}
