import { MessageType, type Command, type TextEdit } from "vscode-languageserver";
import { textEditsOf, type Edit, type Fix } from "../../core";
import type { Document, Workspace } from "./workspace";

const APPLY_FIX = "phonolint.applyFix";

interface ApplyFixArgument {
  readonly uri: string;
  /** `expected` is the text that the fix was made for. */
  readonly edits: readonly { line: number; expected: string; text: string | null }[];
}

/** Editors do not check that an action's edit still fits the document, so fixes go through a command that does. */
export function fixCommand(uri: string, { title, edits }: Fix): Command {
  const argument: ApplyFixArgument = {
    uri,
    edits: edits.map(({ block, text }) => ({ line: block.line, expected: block.text, text })),
  };
  return { title, command: APPLY_FIX, arguments: [argument] };
}

export function registerApplyFix(workspace: Workspace): void {
  workspace.commands.set(APPLY_FIX, async ({ uri, edits }: ApplyFixArgument): Promise<boolean> => {
    const document = workspace.documents.get(uri);
    if (!document) return false;
    const { lexicon } = document.session.analysis;
    const current = edits.map(({ line, text }) => ({ block: lexicon.blockAt(line), text }));
    if (current.every(({ block }, i) => block.line === edits[i].line && block.text === edits[i].expected)) {
      return applyEdits(workspace, document, current);
    }
    workspace.tell(
      MessageType.Warning,
      "phonolint: The line has changed since this fix was offered, so it was not applied.",
    );
    return false;
  });
}

/** As one step of the editor's undo. */
export async function applyEdits(workspace: Workspace, document: Document, edits: readonly Edit[]): Promise<boolean> {
  const { uri, version, session } = document;
  const textEdits: TextEdit[] = textEditsOf(session.analysis.lexicon, edits);
  const { applied } = await workspace.connection.workspace.applyEdit(
    workspace.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
      : { changes: { [uri]: textEdits } },
  );
  return applied;
}
