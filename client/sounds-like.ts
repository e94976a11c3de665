import { commands, window, type Disposable } from "vscode";
import type { AddingCommands, SoundsLike } from "../server/lsp/protocol";
import { Table } from "./table/table";
import { entrySheet } from "./table/entry-sheet";

export function offerSoundsLike(table: Table): Disposable {
  return commands.registerCommand("phonolint.findSoundsLike", async () => {
    const editor = window.activeTextEditor;
    const text = await window.showInputBox({
      title: "Find Words That Sound Like",
      prompt: "Type a word or a pronunciation, or leave this empty for the entry under the cursor.",
    });
    if (text === undefined) return;
    const argument: AddingCommands["phonolint.soundsLike"]["argument"] = {
      uri: editor?.document.uri.toString() ?? "",
      ...(text.trim() === "" ? { line: editor?.selection.active.line } : { text }),
    };
    const answer = await commands.executeCommand<SoundsLike | null>("phonolint.soundsLike", argument);
    if (!editor || !answer) return;
    const { words, pronunciations } = answer;
    const entries = words.map(({ headword, marked = [], isHomophone, line }) => ({
      headword,
      marked,
      line,
      kind: isHomophone ? "homophone" : "near",
    }));
    const summary = `${words.length > 0 ? "Words that sound" : "No other word sounds"} like ${pronunciations.join(" or ")}.`;
    await table.show(entrySheet("Sounds Like", editor.document, { entries, count: entries.length, summary }));
  });
}
