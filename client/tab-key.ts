import { window, workspace } from "vscode";
import { languageIds } from "./languages";

/**
 * A file that is open at start-up may have its indentation settled before our editor defaults arrive. Tab would then
 * type spaces where the format needs a tab.
 */
export function applyTabSetting(): void {
  for (const editor of window.visibleTextEditors) {
    if (!languageIds.includes(editor.document.languageId)) continue;
    editor.options = {
      insertSpaces: workspace.getConfiguration("editor", editor.document).get<boolean>("insertSpaces"),
    };
  }
}
