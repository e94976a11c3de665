import { MessageType } from "vscode-languageserver";
import { formattingEdits, sortingEdits, textEditsOf } from "../../core";
import { applyEdits } from "./edits";
import { lexiconCommand } from "./lexicon-command";
import type { Feature } from "./workspace";

/** Formatting may run at every save, so it never moves a line. Sorting is asked for by name. */
export const tidy: Feature = (workspace) => {
  workspace.connection.onDocumentFormatting(({ textDocument }) => {
    const session = workspace.documents.get(textDocument.uri)?.session;
    if (!session || session.refusal !== undefined) return null;
    const { lexicon } = session.analysis;
    return textEditsOf(lexicon, formattingEdits(lexicon));
  });
  lexiconCommand(workspace, "phonolint.sortLexicon", async (document) => {
    const edits = sortingEdits(document.session.analysis.lexicon);
    if (edits.length === 0) workspace.tell(MessageType.Info, "phonolint: The entries are in order already.");
    return edits.length > 0 && applyEdits(workspace, document, edits);
  });
  return { documentFormattingProvider: true };
};
