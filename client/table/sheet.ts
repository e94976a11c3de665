import { Range, window, type TextDocument } from "vscode";
import type { Proposal } from "../../server/lsp/protocol";
import type { Content, ActionName, Row } from "./messages";

/** One list of the table, and what can be done with its rows. */
export interface Sheet {
  /** Of its tab. A new sheet replaces the one that has its name. */
  readonly name: string;
  readonly document: TextDocument | undefined;
  readonly content: Content;
  /** `chosen` has the proposals that the user chose instead of a row's first. */
  act?(action: ActionName, ids: readonly string[], chosen: ReadonlyMap<string, Proposal>): Promise<void>;
  open?(id: string, takesFocus: boolean): Promise<void>;
  expand?(id: string): Promise<void>;
}

export function unmarked(text: string): Row["listed"] {
  return [{ text, differs: false }];
}

/** Shows a place in the editor that has the document already, if any has. */
export async function reveal(
  document: TextDocument,
  { line, character = 0 }: { line: number; character?: number },
  takesFocus = true,
): Promise<void> {
  const { viewColumn } = window.visibleTextEditors.find((editor) => editor.document === document) ?? {};
  const selection = new Range(line, character, line, character);
  await window.showTextDocument(document, { selection, viewColumn, preserveFocus: !takesFocus });
}
