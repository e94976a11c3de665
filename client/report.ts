import { commands, ProgressLocation, ViewColumn, window, type Disposable, type WebviewPanel } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import type { ReportCommand } from "../server/lsp/protocol";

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
    let pool = panels.get(uri);
    if (!pool) {
      pool = window.createWebviewPanel("phonolint.report", `Report: ${name}`, ViewColumn.Active, {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [],
        // Keeps the order and the search while the user looks at the lexicon.
        retainContextWhenHidden: true,
      });
      pool.onDidDispose(() => panels.delete(uri));
      panels.set(uri, pool);
    }
    pool.webview.html = html;
    pool.reveal();
  });
}

function askForReport(client: LanguageClient, argument: ReportCommand["argument"]): Promise<ReportCommand["result"]> {
  const command: ReportCommand["command"] = "phonolint.report";
  return client.sendRequest(ExecuteCommandRequest.method, { command, arguments: [argument] });
}
