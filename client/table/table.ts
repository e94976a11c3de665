import { randomUUID } from "node:crypto";
import {
  commands,
  Disposable,
  EventEmitter,
  Uri,
  window,
  type TextDocument,
  type Webview,
  type WebviewView,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { Proposal } from "../../server/lsp/protocol";
import type { Sheet } from "./sheet";
import type { ToPage, FromPage } from "./messages";
import { askServer } from "../language-client";
import { plainCause } from "../plain-text";

const VIEW = "phonolint.review";

/** The one table for lists of words. Its state is kept here, so that it outlives the page. */
export class Table implements Disposable {
  /** The rows that are selected, while the table has the focus. */
  focusedIds: readonly string[] = [];
  /** The first one stays. */
  private readonly sheets = new Map<string, Sheet>();
  private readonly choices = new WeakMap<Sheet, Map<string, Proposal>>();
  private readonly visibility = new EventEmitter<void>();
  readonly onDidChangeVisibility = this.visibility.event;
  private readonly registration: Disposable;
  private shown?: Sheet;
  private view?: WebviewView;
  /** Messages that wait for the page to load; absent once it has. */
  private waiting?: ToPage[] = [];
  /** Keys take effect in the order pressed, each on what the one before has left. */
  private queue: Promise<unknown> = Promise.resolve();
  private lastOpened?: FromPage;

  constructor(
    private readonly client: LanguageClient,
    private readonly extensionUri: Uri,
  ) {
    this.registration = window.registerWebviewViewProvider(
      VIEW,
      { resolveWebviewView: (view) => this.attach(view) },
      { webviewOptions: { retainContextWhenHidden: true } },
    );
  }

  get isVisible(): boolean {
    return this.view?.visible ?? false;
  }

  isShown(sheet: Sheet): boolean {
    return sheet === this.shown;
  }

  add(sheet: Sheet): void {
    this.sheets.set(sheet.name, sheet);
    this.shown = sheet;
    this.update(sheet);
  }

  /** Adds the sheet, and gives it the focus. */
  async show(sheet: Sheet): Promise<void> {
    this.add(sheet);
    await this.focus();
  }

  async focus(): Promise<void> {
    await commands.executeCommand(`${VIEW}.focus`);
  }

  update(sheet: Sheet): void {
    if (sheet !== this.shown || this.waiting) return;
    const tabs = Array.from(this.sheets.keys(), (name, i) => ({ name, canClose: i > 0 }));
    this.post({ type: "show", tabs, tab: sheet.name, content: sheet.content, chosen: [...this.chosenIn(sheet)] });
  }

  select(sheet: Sheet, id: string): void {
    if (sheet === this.shown && !this.waiting) this.post({ type: "select", id });
  }

  chosenIn(sheet: Sheet): Map<string, Proposal> {
    const chosen = this.choices.get(sheet) ?? new Map<string, Proposal>();
    this.choices.set(sheet, chosen);
    return chosen;
  }

  inTurn<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** The page plays the sound, so it is heard where the window is, not where the server runs. */
  async play(uri: string, pronunciation: string): Promise<void> {
    const { wav } = await askServer(this.client, "phonolint/speak", { uri, pronunciation });
    if (!this.view) await commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
    this.post({ type: "sound", wav, caption: pronunciation });
  }

  dispose(): void {
    Disposable.from(this.registration, this.visibility).dispose();
  }

  private attach(view: WebviewView): void {
    this.view = view;
    view.webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: ["dist", "media"].map((folder) => Uri.joinPath(this.extensionUri, folder)),
    };
    view.webview.onDidReceiveMessage((message: FromPage) =>
      this.receive(message).catch((error: unknown) => this.post({ type: "notice", text: plainCause(error) })),
    );
    view.onDidChangeVisibility(() => this.visibility.fire());
    view.onDidDispose(() => {
      this.view = undefined;
      this.waiting = [];
      this.focusedIds = [];
    });
    view.webview.html = pageOf(view.webview, this.extensionUri);
    this.visibility.fire();
  }

  private post(message: ToPage): void {
    if (this.waiting) this.waiting.push(message);
    else void this.view?.webview.postMessage(message);
  }

  private async receive(message: FromPage): Promise<void> {
    const sheet = this.shown;
    if (!sheet) return;
    const uri = uriOf(sheet.document);
    switch (message.type) {
      case "ready": {
        const waiting = this.waiting ?? [];
        this.waiting = undefined;
        this.update(sheet);
        for (const each of waiting) this.post(each);
        return;
      }
      case "close":
      case "tab":
        if (message.type === "close") this.sheets.delete(message.name);
        this.add(this.sheets.get(message.name) ?? [...this.sheets.values()][0]);
        return;
      case "focus":
        this.focusedIds = message.ids;
        return;
      case "choose":
        this.chosenIn(sheet).set(message.id, message.proposal);
        return;
      case "type": {
        const { text, listed } = message;
        const read = await askServer(this.client, "phonolint/readTyped", { uri, text, listed }).catch(
          (error: unknown) => ({ fault: plainCause(error) }),
        );
        this.post({ type: "typed", text, ...read });
        return;
      }
      case "play":
        return this.play(uri, message.pronunciation);
      case "open":
        // A held arrow key passes many rows, and only the last is shown.
        this.lastOpened = message;
        return this.inTurn(() =>
          message === this.lastOpened ? sheet.open?.(message.id, message.takesFocus) : undefined,
        );
      case "expand":
        return this.inTurn(() => sheet.expand?.(message.id));
      case "act":
        await this.inTurn(() => sheet.act?.(message.action, message.ids, this.chosenIn(sheet)));
        this.update(sheet);
    }
  }
}

export function uriOf(document: TextDocument | undefined): string {
  return document?.uri.toString() ?? "";
}

/** The page may load only its own script and style. It holds no text of the user's. */
function pageOf(webview: Webview, extensionUri: Uri): string {
  const nonce = randomUUID();
  const [script, style] = ["dist/table.js", "media/table.css"].map((path) =>
    webview.asWebviewUri(Uri.joinPath(extensionUri, path)).toString(),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<link rel="stylesheet" href="${style}">
<title>Words</title>
</head>
<body><script nonce="${nonce}" src="${script}"></script></body>
</html>`;
}
