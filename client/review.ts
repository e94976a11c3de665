import { commands, Disposable, window, workspace, type TextDocument } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { ReviewItem, StatusParams } from "../server/lsp/protocol";
import { askServer } from "./language-client";
import { languageIds } from "./languages";
import { ReviewView } from "./review-view";
import { ReviewWalk } from "./review-walk";

const REFRESH_DELAY_MS = 200;
const NOTE_MS = 4000;

/** The Review view and its keys. They serve the lexicon that was last active. */
export class Review implements Disposable {
  private readonly view = new ReviewView();
  private readonly walks = new WeakMap<TextDocument, ReviewWalk>();
  private readonly learning = new Set<string>();
  private readonly subscriptions: Disposable;
  private document?: TextDocument;
  private timer?: NodeJS.Timeout;
  /** Keys take effect in the order pressed, each on what the one before has left. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly client: LanguageClient) {
    const register = (name: string, run: (document: TextDocument, item?: ReviewItem) => Promise<unknown>): Disposable =>
      commands.registerCommand(`phonolint.${name}`, (item?: ReviewItem) => {
        const done = this.queue.then(() => this.document && run(this.document, item?.place && item));
        this.queue = done.catch(() => undefined);
        return done;
      });
    this.subscriptions = Disposable.from(
      this.view,
      this.view.tree.onDidChangeVisibility(() => this.follow()),
      window.onDidChangeActiveTextEditor(() => this.follow()),
      // A change of language mode closes the document and opens it again.
      workspace.onDidOpenTextDocument(() => this.follow()),
      workspace.onDidCloseTextDocument(() => this.follow()),
      register("nextFinding", (document) => this.step(document, 1)),
      register("previousFinding", (document) => this.step(document, -1)),
      register("openFinding", (document, item) => this.open(document, item)),
      register("acceptFix", (document, item) => this.decide(document, "phonolint.fixFinding", item)),
      register("markRight", (document, item) => this.markRight(document, item)),
      register("undoVerdict", (document) => this.undoVerdict(document)),
    );
    this.follow();
  }

  update({ uri, state }: StatusParams): void {
    if (state === "learning") this.learning.add(uri);
    else this.learning.delete(uri);
    if (uri === this.document?.uri.toString()) this.follow();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private follow(): void {
    this.document = [window.activeTextEditor?.document, this.document].find(
      (document) => document && !document.isClosed && languageIds.includes(document.languageId),
    );
    if (!this.view.tree.visible) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // The language client reports a server that has stopped.
      this.refresh(this.document).catch(() => undefined);
    }, REFRESH_DELAY_MS);
  }

  private async refresh(document: TextDocument | undefined): Promise<ReviewItem[]> {
    const uri = document?.uri.toString();
    const items = uri === undefined ? [] : await askServer(this.client, "phonolint/review", { uri });
    if (document === this.document) this.view.show(document, items, this.learning.has(uri ?? ""));
    return items;
  }

  private walkOf(document: TextDocument): ReviewWalk {
    const walk = this.walks.get(document) ?? new ReviewWalk();
    this.walks.set(document, walk);
    return walk;
  }

  private async step(document: TextDocument, direction: 1 | -1): Promise<void> {
    const items = await this.refresh(document);
    await this.goTo(document, items, this.walkOf(document).step(items, direction));
  }

  private async open(document: TextDocument, clicked?: ReviewItem): Promise<void> {
    const items = await this.refresh(document);
    const item = items.find(({ id }) => id === clicked?.id);
    if (item) await this.goTo(document, items, item);
  }

  private async goTo(document: TextDocument, items: ReviewItem[], item?: ReviewItem): Promise<void> {
    if (!item) {
      note("nothing is left to review");
      return;
    }
    this.walkOf(document).visit(items, item);
    const { start } = item.range;
    const selection = this.client.protocol2CodeConverter.asRange({ start, end: start });
    const { viewColumn } = window.visibleTextEditors.find((editor) => editor.document === document) ?? {};
    await window.showTextDocument(document, { selection, viewColumn });
    await this.view.select(item);
  }

  /** Runs a server command on the item whose button was pressed, or else on the finding at the cursor. */
  private async decide(document: TextDocument, command: string, clicked?: ReviewItem): Promise<ReviewItem | undefined> {
    const items = await this.refresh(document);
    const walk = this.walkOf(document);
    const editor = window.activeTextEditor;
    const item = clicked ?? (editor?.document === document ? walk.on(items, editor.selection.active.line) : undefined);
    if (!item) {
      note("no finding stands on this line");
      return undefined;
    }
    walk.visit(items, item);
    return (await commands.executeCommand<boolean>(command, item.place)) ? item : undefined;
  }

  private async markRight(document: TextDocument, clicked?: ReviewItem): Promise<void> {
    const item = await this.decide(document, "phonolint.dismissFinding", clicked);
    if (!item) return;
    const { members, rule } = item.place;
    note(members > 0 ? `dismissed ${rule} for all ${members.toLocaleString("en")}` : "marked as right");
  }

  private async undoVerdict(document: TextDocument): Promise<void> {
    const before = new Set((await this.refresh(document)).map(({ id }) => id));
    if (!(await commands.executeCommand("phonolint.withdrawLastVerdict", { uri: document.uri.toString() }))) return;
    const items = await this.refresh(document);
    const returned = items.find(({ id }) => !before.has(id));
    if (returned) await this.goTo(document, items, returned);
    note("verdict undone");
  }
}

/** Never a user's text: the status bar would draw `$(icon)`. */
function note(message: string): void {
  window.setStatusBarMessage(`phonolint: ${message}`, NOTE_MS);
}
