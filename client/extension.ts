import { commands, type ExtensionContext } from "vscode";
import { registerAddingCommands } from "./add-words";
import { announceSettingChanges, createLanguageClient, onServerNotification } from "./language-client";
import { watchForLargeFiles } from "./large-files";
import { ListedFiles } from "./listed-files";
import { offerReport } from "./report";
import { Review } from "./review";
import { offerSample } from "./sample";
import { offerSoundsLike } from "./sounds-like";
import { StatusBar } from "./status-bar";
import { applyTabSetting } from "./tab-key";
import { registerTranscribing } from "./transcribe";
import { EncodingGuard } from "./wrong-encoding";
import { Table } from "./table/table";
import { registerPatternCommands } from "./patterns";
import { registerHoverLinks } from "./hover-links";
import { offerBestLearner } from "./best-learner";

let stopServer: (() => Promise<void>) | undefined;

/** Runs when the first lexicon opens, or the workspace has a phonolint.json or verdicts: see `activationEvents`. */
export async function activate(context: ExtensionContext): Promise<void> {
  applyTabSetting();
  void commands.executeCommand("setContext", "phonolint.active", true);
  const client = createLanguageClient(context);
  const statusBar = new StatusBar();
  const table = new Table(client, context.extensionUri);
  const review = new Review(client, table);
  const encodingGuard = new EncodingGuard();
  context.subscriptions.push(
    statusBar,
    table,
    review,
    encodingGuard,
    watchForLargeFiles(),
    registerAddingCommands(table),
    registerPatternCommands(client, table),
    registerHoverLinks(client, table),
    offerReport(client),
    offerSample(context),
    offerSoundsLike(table),
    registerTranscribing(client, table),
    announceSettingChanges(client),
    onServerNotification(client, "phonolint/status", (status) => {
      statusBar.update(status);
      review.update(status);
      void offerBestLearner(context, status);
    }),
    onServerNotification(client, "phonolint/wrongEncoding", (notice) => encodingGuard.warn(notice)),
    client.onDidChangeState(() => statusBar.clear()),
  );
  stopServer = () => client.dispose();
  await client.start();
  context.subscriptions.push(new ListedFiles(client));
}

export async function deactivate(): Promise<void> {
  await stopServer?.();
}
