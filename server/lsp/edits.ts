import { once } from "node:events";
import { MessageType, type Command, type TextEdit } from "vscode-languageserver";
import { textEditsOf, type Edit, type Fix } from "../../core";
import type { Document, Workspace } from "./workspace";

const APPLY_FIX = "phonolint.applyFix";
/** An editor may answer an edit before it reports a change. */
const CHANGE_WAIT_MS = 2000;
/** An editor refuses an edit that a keystroke has overtaken. */
const MOST_TRIES = 30;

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
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const { version, session } = document;
      const current = edits.map(({ line, text }) => ({ block: session.analysis.lexicon.blockAt(line), text }));
      if (!current.every(({ block }, i) => block.line === edits[i].line && block.text === edits[i].expected)) break;
      if (await applyEdits(workspace, document, current)) return true;
      if (!(await changedSince(workspace, document, version))) return false;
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

/** Waits a short while for the editor to report a change. */
export async function changedSince(workspace: Workspace, document: Document, version: number): Promise<boolean> {
  const signal = AbortSignal.timeout(CHANGE_WAIT_MS);
  while (document.version === version && !signal.aborted)
    await once(workspace, "findingsChanged", { signal }).catch(() => undefined);
  return document.version !== version;
}
