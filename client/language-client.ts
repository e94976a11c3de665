import { workspace, type Disposable, type ExtensionContext } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, TransportKind } from "vscode-languageclient/node";
import type {
  ClientRequests,
  InitializationOptions,
  ServerNotifications,
  ShowRuleCommand,
} from "../server/lsp/protocol";
import { languageIds } from "./languages";

/** Where "Attach to the server" in .vscode/launch.json looks. Open only while the extension is being debugged. */
const INSPECTOR_PORT = 6009;

export function createLanguageClient(context: ExtensionContext): LanguageClient {
  const run = { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ["--nolazy", `--inspect=${INSPECTOR_PORT}`] } };
  return new LanguageClient(
    "phonolint",
    "phonolint",
    { run, debug },
    {
      // Other schemes, such as the old side of a git diff, would each learn the same lexicon again.
      documentSelector: languageIds.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
      markdown: { isTrusted: { enabledCommands: ["phonolint.showRule" satisfies ShowRuleCommand] } },
      initializationOptions: { phonolintClient: true } satisfies InitializationOptions,
    },
  );
}

/** Listens to one of the messages that phonolint adds to LSP, with its parameters typed. */
export function onServerNotification<Method extends keyof ServerNotifications>(
  client: LanguageClient,
  method: Method,
  handler: (params: ServerNotifications[Method]) => void | Promise<void>,
): Disposable {
  return client.onNotification(method, handler);
}

/** Sends one of the requests that phonolint adds to LSP, with both ends typed. */
export function askServer<Method extends keyof ClientRequests>(
  client: LanguageClient,
  method: Method,
  params: ClientRequests[Method]["params"],
): Promise<ClientRequests[Method]["result"]> {
  return client.sendRequest(method, params);
}

/** Tells the server when to ask for its settings again. */
export function announceSettingChanges(client: LanguageClient): Disposable {
  return workspace.onDidChangeConfiguration(async (change) => {
    if (change.affectsConfiguration("phonolint") && client.isRunning()) {
      await client.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
    }
  });
}
