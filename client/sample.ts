import { commands, Uri, window, workspace, type Disposable, type ExtensionContext } from "vscode";

/** The walkthrough's lexicon opens as an untitled copy, so that it can be mended and is whole again the next time. */
export function offerSample({ extensionUri }: ExtensionContext): Disposable {
  return commands.registerCommand("phonolint.openSample", async () => {
    const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, "media/sample.dict"));
    const content = new TextDecoder().decode(bytes);
    await window.showTextDocument(await workspace.openTextDocument({ content, language: "cmudict" }));
  });
}
