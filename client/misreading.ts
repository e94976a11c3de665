import { Range, workspace, WorkspaceEdit, type TextDocument } from "vscode";
import type { WrongEncodingParams } from "../server/lsp/protocol";
import { carryEdits } from "./carry-edits";

/** A file that VS Code has opened in the wrong encoding. */
export interface Misreading {
  readonly notice: WrongEncodingParams;
  /** The encoding that VS Code chose. */
  readonly openedAs: string;
  /** The file before any save from this editor. An extension cannot veto a save, but with these it can undo one. */
  readonly bytes: Uint8Array;
  saved: boolean;
}

export function isDamaged(text: string): boolean {
  return text.includes("\uFFFD");
}

/** The document's text, with the misread lines as they should be. */
export async function mendedText(document: TextDocument, { notice, openedAs, bytes }: Misreading): Promise<string> {
  const misread = await workspace.decode(bytes, { encoding: openedAs });
  const correct = await workspace.decode(bytes, { encoding: notice.editorEncoding });
  return carryEdits(misread, correct, document.getText());
}

export async function setText(document: TextDocument, text: string): Promise<void> {
  if (text === document.getText()) return;
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), text);
  if (!(await workspace.applyEdit(edit))) throw new Error("the editor refused the edit.");
}
