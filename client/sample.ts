import { gunzipSync } from "node:zlib";
import { commands, Uri, workspace, type Disposable, type ExtensionContext } from "vscode";
import { reveal } from "./table/sheet";

/** The entry with the error that the walkthrough is about. */
const FIRST_STOP = "\nFORGINGS ";

/** The walkthrough's lexicon is a copy of the built-in CMUdict. It is a file, so that verdicts can be kept beside it. */
export function offerSample({ extensionUri, globalStorageUri }: ExtensionContext): Disposable {
  return commands.registerCommand("phonolint.openSample", async () => {
    const copy = Uri.joinPath(Uri.file(globalStorageUri.fsPath), "cmudict.dict");
    // A copy that exists may hold the user's work.
    await workspace.fs.stat(copy).then(undefined, async () => {
      const packed = await workspace.fs.readFile(Uri.joinPath(extensionUri, "dist/cmudict.dict.gz"));
      await workspace.fs.writeFile(copy, gunzipSync(packed));
    });
    const document = await workspace.openTextDocument(copy);
    await reveal(document, document.positionAt(document.getText().indexOf(FIRST_STOP) + 1));
  });
}
