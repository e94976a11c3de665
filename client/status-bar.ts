import { Disposable, StatusBarAlignment, window, workspace } from "vscode";
import type { StatusParams } from "../server/lsp/protocol";
import { statusText } from "./status-text";

/** Shows the progress and the findings of the lexicon in the active editor. */
export class StatusBar implements Disposable {
  private readonly item = window.createStatusBarItem("status", StatusBarAlignment.Left);
  private readonly statusByUri = new Map<string, StatusParams>();
  private readonly subscriptions = Disposable.from(
    this.item,
    window.onDidChangeActiveTextEditor(() => this.render()),
    workspace.onDidCloseTextDocument(({ uri }) => {
      this.statusByUri.delete(uri.toString());
      this.render();
    }),
  );

  constructor() {
    this.item.name = "phonolint";
    this.item.command = "phonolint.review.focus";
  }

  update(status: StatusParams): void {
    this.statusByUri.set(status.uri, status);
    this.render();
  }

  /** Forgets what a server that has stopped had said. */
  clear(): void {
    this.statusByUri.clear();
    this.render();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private render(): void {
    const status = this.statusByUri.get(window.activeTextEditor?.document.uri.toString() ?? "");
    if (!status) {
      this.item.hide();
      return;
    }
    Object.assign(this.item, statusText(status));
    this.item.show();
  }
}
