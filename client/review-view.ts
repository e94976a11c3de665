import { posix } from "node:path";
import { Disposable, EventEmitter, ThemeColor, ThemeIcon, TreeItem, window, type TextDocument } from "vscode";
import type { ReviewItem } from "../server/lsp/protocol";

const ICONS = {
  error: new ThemeIcon("error", new ThemeColor("problemsErrorIcon.foreground")),
  warning: new ThemeIcon("warning", new ThemeColor("problemsWarningIcon.foreground")),
  info: new ThemeIcon("info", new ThemeColor("problemsInfoIcon.foreground")),
  hint: new ThemeIcon("lightbulb"),
};

/** The list of one lexicon's findings. Every text in it is a plain string, which VS Code does not render. */
export class ReviewView implements Disposable {
  private items: ReviewItem[] = [];
  private readonly changed = new EventEmitter<undefined>();
  readonly tree = window.createTreeView<ReviewItem>("phonolint.review", {
    treeDataProvider: {
      onDidChangeTreeData: this.changed.event,
      getChildren: (parent) => (parent ? [] : this.items),
      getParent: () => undefined,
      getTreeItem: treeItem,
    },
  });

  show(document: TextDocument | undefined, items: ReviewItem[], isLearning: boolean): void {
    const idle = document ? "Nothing is left to review." : "Open a lexicon to review its findings.";
    this.tree.description = document && posix.basename(document.uri.path);
    this.tree.message = items.length > 0 ? undefined : isLearning ? "Learning the lexicon…" : idle;
    if (JSON.stringify(items) === JSON.stringify(this.items)) return;
    this.items = items;
    this.changed.fire(undefined);
  }

  async select({ id }: ReviewItem): Promise<void> {
    const item = this.items.find((each) => each.id === id);
    // The item may vanish while it is being revealed.
    if (item && this.tree.visible) await this.tree.reveal(item).then(undefined, () => undefined);
  }

  dispose(): void {
    Disposable.from(this.tree, this.changed).dispose();
  }
}

function treeItem(item: ReviewItem): TreeItem {
  const { id, label, chance, fix, message, severity, place } = item;
  return Object.assign(new TreeItem(label), {
    id,
    description: [chance, fix, message].filter(Boolean).join("  ·  "),
    tooltip: `${message}\nLine ${(place.line + 1).toLocaleString("en")}, ${place.rule}`,
    iconPath: ICONS[severity],
    contextValue: fix === undefined ? "finding" : "fixable",
    command: { title: "Go to the Finding", command: "phonolint.openFinding", arguments: [item] },
  });
}
