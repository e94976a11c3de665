import { Location, workspace, type Disposable, type ExtensionContext } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, TransportKind } from "vscode-languageclient/node";
import {
  type ClientRequests,
  type InitializationOptions,
  type ServerNotifications,
  type ShowRuleCommand,
  type LinkedCommands,
} from "../server/lsp/protocol";
import { languageIds } from "./languages";

/** Where "Attach to the server" in .vscode/launch.json looks. Open only while the extension is being debugged. */
const INSPECTOR_PORT = 6009;

const LINKED_COMMANDS: (ShowRuleCommand | keyof LinkedCommands)[] = [
  "phonolint.showRule",
  "phonolint.playLinked",
  "phonolint.showLinkedUses",
];

/** VS Code's list of places shows only a few characters before each, which would cut off the headword. */
function fromLineStart({ uri, range }: Location): Location {
  return new Location(uri, range.with(range.start.with({ character: 0 })));
}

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
      markdown: { isTrusted: { enabledCommands: LINKED_COMMANDS } },
      initializationOptions: { phonolintClient: true, hasTable: true } satisfies InitializationOptions,
      middleware: {
        provideReferences: async (document, position, context, token, next) =>
          (await next(document, position, context, token))?.map(fromLineStart),
        provideImplementation: async (document, position, token, next) =>
          ((await next(document, position, token)) as Location[] | null)?.map(fromLineStart),
      },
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
