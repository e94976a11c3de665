import { posix } from "node:path";
import { Disposable, TabInputText, window, workspace, type Tab, type TextDocument, type Uri } from "vscode";
import { languageIds, languageOfFileName } from "./languages";
import { plainText } from "./plain-text";

// VS Code's own limits, in UTF-16 code units and lines.
const SYNC_LIMIT = 50 * 2 ** 20;
const HIGHLIGHT_LIMIT = 20 * 2 ** 20;
const HIGHLIGHT_LINE_LIMIT = 300_000;

/** Says, once a file, what VS Code leaves undone for a lexicon that is past its limits. */
export function watchForLargeFiles(): Disposable {
  const told = new Set<string>();

  function tell(uri: Uri, consequence: string): void {
    if (told.has(uri.toString())) return;
    told.add(uri.toString());
    const name = plainText(posix.basename(uri.path));
    // A notification with a button shows its whole text.
    void window.showWarningMessage(
      `${name} is ${consequence} On the command line, “phonolint check” reads larger files.`,
      "OK",
    );
  }

  function checkDocument(document: TextDocument): void {
    if (!languageIds.includes(document.languageId)) return;
    if (document.lineCount > HIGHLIGHT_LINE_LIMIT || document.getText().length > HIGHLIGHT_LIMIT) {
      tell(document.uri, "too large for VS Code to highlight (over 300,000 lines or 20 MB). It is still checked.");
    }
  }

  // A file past the sync limit has a tab, but never becomes a document that an extension can see.
  async function checkTab({ input }: Tab): Promise<void> {
    if (!(input instanceof TabInputText) || !languageOfFileName(posix.basename(input.uri.path))) return;
    if (await isWithheld(input.uri)) {
      tell(input.uri, "not checked: VS Code does not show files over 50 MB to extensions.");
    }
  }

  const checkTabs = (tabs: readonly Tab[]): void => tabs.forEach((tab) => void checkTab(tab));
  workspace.textDocuments.forEach(checkDocument);
  checkTabs(window.tabGroups.all.flatMap(({ tabs }) => tabs));
  return Disposable.from(
    workspace.onDidOpenTextDocument(checkDocument),
    window.tabGroups.onDidChangeTabs(({ opened, changed }) => checkTabs([...opened, ...changed])),
  );
}

async function isWithheld(uri: Uri): Promise<boolean> {
  const bytes = await workspace.fs.stat(uri).then(
    ({ size }) => size,
    () => 0,
  );
  // Outside ASCII a file has more bytes than code units, so only VS Code's refusal is proof.
  return (
    bytes > SYNC_LIMIT &&
    workspace.openTextDocument(uri).then(
      () => false,
      () => true,
    )
  );
}
