import { EventEmitter } from "node:events";
import { availableParallelism } from "node:os";
import {
  DidChangeConfigurationNotification,
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type ClientCapabilities,
  type Connection,
  type DidChangeTextDocumentParams,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentItem,
} from "vscode-languageserver";
import type { BugReporter } from "../../core";
import { WorkerPool } from "../engine/pool";
import type { Rename } from "../engine/rename";
import { Session } from "../engine/session";
import { cancellable } from "./cancellation";
import type { InitializationOptions, ServerNotifications } from "./protocol";
import { DocumentSettings, editorSettingsFrom, type EditorSettings } from "./settings";

/** Registers its handlers, and returns the capabilities that they add. */
export type Feature = (workspace: Workspace) => ServerCapabilities;

export interface Document {
  readonly uri: string;
  readonly languageId: string;
  readonly session: Session;
  readonly settings: DocumentSettings;
  version: number;
}

type DocumentEvent = "opened" | "closed" | "findingsChanged" | "statusChanged";

const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: Number.MAX_SAFE_INTEGER, character: 0 } };
const MOST_WORKERS = 4;

/** The open documents, and the connection that the features share. */
export class Workspace extends EventEmitter<Record<DocumentEvent, [Document]> & { renamed: [Rename] }> {
  readonly documents = new Map<string, Document>();
  /** `signal` aborts when the editor cancels the request. */
  readonly commands = new Map<string, (argument: never, signal: AbortSignal) => unknown>();
  readonly client: ClientCapabilities;
  /** Whether the client is phonolint's own extension. */
  readonly hasViews: boolean;
  /** Whether it can also show a table and play a sound. */
  readonly hasTable: boolean;
  readonly pool = new WorkerPool(Math.min(MOST_WORKERS, availableParallelism()), {
    lowPriority: true,
    tell: (message) => {
      this.tell(MessageType.Warning, `phonolint: ${message}`);
    },
  });
  /** For a client that pushes its settings instead of answering requests for them. */
  private pushedSettings: EditorSettings;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    private readonly reportBug: BugReporter,
  ) {
    super();
    this.client = params.capabilities;
    const options = params.initializationOptions as InitializationOptions | null;
    this.hasViews = options?.phonolintClient === true;
    this.hasTable = options?.hasTable === true;
    this.pushedSettings = editorSettingsFrom(params.initializationOptions);
    connection.onInitialized(() => {
      if (!this.client.workspace?.didChangeConfiguration?.dynamicRegistration) return;
      void connection.client.register(DidChangeConfigurationNotification.type, { section: "phonolint" });
    });
    connection.onDidOpenTextDocument(({ textDocument }) => {
      this.open(textDocument);
    });
    connection.onDidChangeTextDocument((change) => {
      this.change(change);
    });
    connection.onDidCloseTextDocument(({ textDocument }) => {
      this.close(textDocument.uri);
    });
    connection.onDidChangeConfiguration(({ settings }) => {
      const section = (settings as { phonolint?: unknown } | null)?.phonolint;
      if (section) this.pushedSettings = editorSettingsFrom(section);
      for (const document of this.documents.values()) void this.configure(document);
    });
    connection.onExecuteCommand(({ command, arguments: [argument] = [] }, token) => {
      const handler = this.commands.get(command);
      if (!handler) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
      return cancellable(token, (signal) => handler(argument as never, signal));
    });
    connection.onShutdown(() => {
      for (const uri of [...this.documents.keys()]) this.close(uri);
    });
  }

  /** None while a large edit above the line is still being read. */
  documentAt(uri: string, line: number): Document | undefined {
    const document = this.documents.get(uri);
    return document?.session.hasRead(line) ? document : undefined;
  }

  notify<Method extends keyof ServerNotifications>(method: Method, params: ServerNotifications[Method]): void {
    void this.connection.sendNotification(method, params);
  }

  /** A message that needs no answer, which every client can show. */
  tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
  }

  private open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.close(uri);
    const announce = (event: DocumentEvent) => (): void => {
      const document = this.documents.get(uri);
      if (document) this.emit(event, document);
    };
    const listener = {
      findingsChanged: announce("findingsChanged"),
      statusChanged: announce("statusChanged"),
      noticed: (message: string) => this.tell(MessageType.Warning, `phonolint: ${message}`),
      bugFound: this.reportBug,
    };
    const settings = new DocumentSettings(uri, languageId, {
      changed: () => void this.configure(document),
      failed: (message) => this.tell(MessageType.Error, `phonolint: ${message}`),
    });
    const session = new Session(text, settings.read(this.pushedSettings), this.pool, listener);
    const document: Document = { uri, languageId, version, session, settings };
    this.documents.set(uri, document);
    this.emit("opened", document);
    void this.configure(document);
  }

  private change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.documents.get(textDocument.uri);
    if (!document) return;
    document.version = textDocument.version;
    for (const change of contentChanges)
      document.session.edit("range" in change ? change.range : EVERYTHING, change.text);
  }

  private close(uri: string): void {
    const document = this.documents.get(uri);
    if (!document) return;
    this.documents.delete(uri);
    document.session.close();
    document.settings.close();
    this.emit("closed", document);
  }

  /** Reads the settings and the verdicts again. */
  async configure(document: Document): Promise<void> {
    const { uri, session, settings } = document;
    const pulled: unknown = this.client.workspace?.configuration
      ? await this.connection.workspace.getConfiguration({ scopeUri: uri, section: "phonolint" }).catch(() => null)
      : null;
    if (this.documents.get(uri) !== document) return;
    session.configure(settings.read(pulled ? editorSettingsFrom(pulled) : this.pushedSettings));
  }
}

/** VS Code would make a link of `[label](command:…)` in a file's name or text. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "]\u200B(");
}
