import { commands, QuickPickItemKind, Range, window, type Disposable, type QuickPickItem } from "vscode";
import type { AddingCommands, SoundsLike } from "../server/lsp/protocol";
import { plainLabel, plainText } from "./plain-text";

export function offerSoundsLike(): Disposable {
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
    const line = answer ? await pickLine(answer) : undefined;
    if (editor && line !== undefined)
      await window.showTextDocument(editor.document, { selection: new Range(line, 0, line, 0) });
  });
}

async function pickLine({ pronunciations, words }: SoundsLike): Promise<number | undefined> {
  const asked = pronunciations.join(" or ");
  if (words.length === 0) {
    void window.showInformationMessage(plainText(`phonolint: No other word sounds like ${asked}.`));
    return undefined;
  }
  const items = words.flatMap(
    ({ headword, pronunciation, isHomophone, line }, i): (QuickPickItem & { line?: number })[] => {
      const source = line === undefined ? " (in a lexicon to learn from)" : "";
      const item = { label: plainLabel(headword), description: plainLabel(pronunciation) + source, line };
      const heading = { label: isHomophone ? "homophones" : "near", kind: QuickPickItemKind.Separator };
      return i > 0 && words[i - 1].isHomophone === isHomophone ? [item] : [heading, item];
    },
  );
  const title = plainLabel(`Words That Sound Like ${asked}`);
  return (await window.showQuickPick(items, { title, matchOnDescription: true }))?.line;
}
