import { spawn, type ChildProcessByStdio } from "node:child_process";
import { EventEmitter, once } from "node:events";
import type { Readable, Writable } from "node:stream";
import * as lsp from "vscode-languageserver/node";
import type { StatusParams } from "../../server/lsp/protocol";
import { CLI } from "./cli";

const WAIT_MS = 60_000;

const FULL_CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } }, disabledSupport: true },
  },
  workspace: { applyEdit: true, configuration: true, workspaceEdit: { documentChanges: true } },
};

export interface ClientOptions {
  /** By default, those of a full editor. */
  readonly capabilities?: lsp.ClientCapabilities;
  /** By default, those of phonolint's own extension. */
  readonly initializationOptions?: object;
  /** The `phonolint` section. */
  readonly settings?: object;
  /** The cache's folder. By default there is no cache. */
  readonly cache?: string;
  /** The process that the server must not outlive; by default, this one. */
  readonly processId?: number;
}

/** An editor without a screen, on the built server. */
export class LspClient {
  readonly server: ChildProcessByStdio<Writable, Readable, null>;
  readonly exited: Promise<unknown[]>;
  readonly connection: lsp.MessageConnection;
  offers: lsp.ServerCapabilities = {};
  private readonly notifications: { method: string; params: unknown }[] = [];
  private readonly documents = new Map<string, OpenDocument>();
  private readonly events = new EventEmitter();

  static async start(options: ClientOptions = {}): Promise<LspClient> {
    const { capabilities = FULL_CAPABILITIES, initializationOptions = { phonolintClient: true } } = options;
    const client = new LspClient(options.settings, options.cache);
    const params = { processId: options.processId ?? process.pid, rootUri: null, capabilities, initializationOptions };
    client.offers = (await client.connection.sendRequest<lsp.InitializeResult>("initialize", params)).capabilities;
    await client.connection.sendNotification("initialized", {});
    return client;
  }

  private constructor(
    public settings: object = {},
    cache = "off",
  ) {
    const env = { ...process.env, PHONOLINT_CACHE: cache };
    this.server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { env, stdio: ["pipe", "pipe", "inherit"] });
    this.exited = once(this.server, "exit");
    this.connection = lsp.createMessageConnection(
      new lsp.StreamMessageReader(this.server.stdout),
      new lsp.StreamMessageWriter(this.server.stdin),
    );
    const { connection } = this;
    connection.onNotification((method, params) => {
      this.notifications.push({ method, params });
      this.events.emit("news");
    });
    connection.onRequest("workspace/configuration", ({ items }: lsp.ConfigurationParams) =>
      items.map(() => this.settings),
    );
    connection.onRequest("workspace/applyEdit", ({ edit }: lsp.ApplyWorkspaceEditParams) => ({
      applied: this.apply(edit),
    }));
    connection.onRequest("window/workDoneProgress/create", () => null);
    connection.onClose(() => {
      connection.dispose();
    });
    connection.listen();
    void this.exited.then(() => this.events.emit("news"));
  }

  open(text: string, { uri = "untitled:lexicon", languageId = "lexicon" } = {}): OpenDocument {
    const document = new OpenDocument(this, uri, text);
    this.documents.set(uri, document);
    void this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
    return document;
  }

  /** The parameters of every such notification so far. */
  received<Params>(method: string): Params[] {
    return this.notifications.filter((sent) => sent.method === method).map(({ params }) => params as Params);
  }

  /** Asks `probe` after each notification, until it has an answer. */
  async until<T>(probe: () => T | undefined | false): Promise<T> {
    const signal = AbortSignal.timeout(WAIT_MS);
    for (;;) {
      const answer = probe();
      if (answer !== undefined && answer !== false) return answer;
      if (!this.isRunning) throw new Error("The server has ended.");
      await once(this.events, "news", { signal });
    }
  }

  async stop(): Promise<void> {
    if (!this.isRunning) return;
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    await this.exited;
  }

  private get isRunning(): boolean {
    return this.server.exitCode === null && this.server.signalCode === null;
  }

  private apply({ changes = {}, documentChanges = [] }: lsp.WorkspaceEdit): boolean {
    const versioned = documentChanges as lsp.TextDocumentEdit[];
    if (versioned.some(({ textDocument: { uri, version } }) => this.documents.get(uri)?.version !== version))
      return false;
    for (const { textDocument, edits } of versioned)
      this.documents.get(textDocument.uri)?.edit(edits as lsp.TextEdit[]);
    for (const [uri, edits] of Object.entries(changes)) this.documents.get(uri)?.edit(edits);
    return true;
  }
}

/** Keeps its own text, with none of the server's code, so that a test can tell when the two part. */
export class OpenDocument {
  version = 1;

  constructor(
    readonly client: LspClient,
    readonly uri: string,
    public text: string,
  ) {}

  get lines(): string[] {
    return this.text.split(/\r\n|\r|\n/);
  }

  get statuses(): StatusParams[] {
    return this.client.received<StatusParams>("phonolint/status").filter(({ uri }) => uri === this.uri);
  }

  /** Every set of diagnostics that was published for the text as it is now. */
  get published(): lsp.Diagnostic[][] {
    return this.client
      .received<lsp.PublishDiagnosticsParams>("textDocument/publishDiagnostics")
      .filter(({ uri, version }) => uri === this.uri && version === this.version)
      .map(({ diagnostics }) => diagnostics);
  }

  edit(edits: readonly lsp.TextEdit[]): void {
    const lastFirst = edits.toSorted((a, b) => this.offsetAt(a.range.start) - this.offsetAt(b.range.start)).reverse();
    for (const { range, newText } of lastFirst) {
      this.text = this.text.slice(0, this.offsetAt(range.start)) + newText + this.text.slice(this.offsetAt(range.end));
    }
    void this.client.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: lastFirst.map(({ range, newText }) => ({ range, text: newText })),
    });
  }

  insert(line: number, character: number, text: string): void {
    this.edit([lsp.TextEdit.insert({ line, character }, text)]);
  }

  replaceLine(line: number, text: string): void {
    this.edit([lsp.TextEdit.replace(lsp.Range.create(line, 0, line, this.lines[line].length), text)]);
  }

  /** The latest diagnostics for the text as it is now, once they are as wanted. */
  diagnostics(wanted: (diagnostics: lsp.Diagnostic[]) => boolean = () => true): Promise<lsp.Diagnostic[]> {
    return this.client.until(() => this.published.slice(-1).find(wanted));
  }

  /** The first diagnostic on the line, once there is one. */
  diagnosticOn(line: number): Promise<lsp.Diagnostic> {
    return this.client.until(() => this.published.at(-1)?.find(({ range }) => range.start.line === line));
  }

  status(state: StatusParams["state"]): Promise<StatusParams> {
    return this.client.until(() => this.statuses.slice(-1).find((status) => status.state === state));
  }

  async hover(line: number, character = 0): Promise<lsp.MarkupContent | undefined> {
    const params = { textDocument: { uri: this.uri }, position: { line, character } };
    const hover = await this.client.connection.sendRequest<lsp.Hover | null>("textDocument/hover", params);
    return hover?.contents as lsp.MarkupContent | undefined;
  }

  actions<Action = lsp.CodeAction>(line: number): Promise<Action[]> {
    const range = lsp.Range.create(line, 0, line, 0);
    const params = { textDocument: { uri: this.uri }, range, context: { diagnostics: [] } };
    return this.client.connection.sendRequest("textDocument/codeAction", params);
  }

  /** Chooses an action from the menu, and returns what its command does. */
  run(action: lsp.CodeAction | lsp.Command | undefined): Promise<unknown> {
    const command = lsp.Command.is(action) ? action : action?.command;
    if (!command) throw new Error("There is no such action.");
    return this.client.connection.sendRequest("workspace/executeCommand", command);
  }

  private offsetAt({ line, character }: lsp.Position): number {
    const lineEnd = /\r\n|\r|\n/g;
    for (let passed = 0; passed < line; passed++) if (!lineEnd.test(this.text)) return this.text.length;
    return lineEnd.lastIndex + character;
  }
}
