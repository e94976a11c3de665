import {
  Uri,
  workspace,
  commands,
  ProgressLocation,
  ViewColumn,
  window,
  type Disposable,
  type WebviewPanel,
} from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import type { ReportCommand } from "../server/lsp/protocol";
import { reveal } from "./table/sheet";

/** Shows the server's page in one tab for each lexicon. Run in that tab, the command brings it up to date. */
export function offerReport(client: LanguageClient): Disposable {
  const panels = new Map<string, WebviewPanel>();
  return commands.registerCommand("phonolint.showReport", async () => {
    const shown = [...panels].find(([, { active }]) => active)?.[0];
    const uri = shown ?? window.activeTextEditor?.document.uri.toString() ?? "";
    const { name, html } = await window.withProgress(
      { location: ProgressLocation.Notification, title: "phonolint: Making the report…" },
      () => askForReport(client, { uri }),
    );
    let panel = panels.get(uri);
    if (!panel) {
      panel = window.createWebviewPanel("phonolint.report", `Report: ${name}`, ViewColumn.Active, {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [],
        // Keeps the order and the search while the user looks at the lexicon.
        retainContextWhenHidden: true,
      });
      panel.onDidDispose(() => panels.delete(uri));
      panel.webview.onDidReceiveMessage(async ({ line }: { line: number }) => {
        await reveal(await workspace.openTextDocument(Uri.parse(uri)), { line: line - 1 });
      });
      panels.set(uri, panel);
    }
    panel.webview.html = html;
    panel.reveal();
  });
}

function askForReport(client: LanguageClient, argument: ReportCommand["argument"]): Promise<ReportCommand["result"]> {
  const command: ReportCommand["command"] = "phonolint.report";
  return client.sendRequest(ExecuteCommandRequest.method, { command, arguments: [argument] });
}
