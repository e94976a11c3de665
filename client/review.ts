import { posix } from "node:path";
import { commands, Disposable, window, workspace, type TextDocument } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { type Proposal, type ReviewItem, type StatusParams, type ReviewCommands } from "../server/lsp/protocol";
import { ReviewWalk } from "./review-walk";
import { History } from "./table/history";
import { type Sheet, reveal } from "./table/sheet";
import { reviewContent } from "./review-content";
import { Table, uriOf } from "./table/table";
import type { ActionName } from "./table/messages";
import { isLexicon } from "./attachments";
import { askServer } from "./language-client";

const REFRESH_DELAY_MS = 200;
const NOTE_MS = 4000;

type Decision = "accept" | "dismiss";

/** The work on one lexicon. */
interface Progress {
  readonly walk: ReviewWalk;
  readonly history: History<{ readonly decision: Decision; readonly count: number }>;
  readonly expanded: Set<string>;
}

/** The findings of the lexicon that was last active, and the keys that step through them. */
export class Review implements Sheet, Disposable {
  readonly name = "Review";
  document: TextDocument | undefined;
  content = reviewContent([], 0);
  private items: ReviewItem[] = [];
  private readonly progress = new WeakMap<TextDocument, Progress>();
  private readonly statuses = new Map<string, StatusParams>();
  private readonly subscriptions: Disposable;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly client: LanguageClient,
    private readonly table: Table,
  ) {
    const register = (name: string, run: (document: TextDocument, item?: ReviewItem) => Promise<unknown>): Disposable =>
      commands.registerCommand(`phonolint.${name}`, (item?: ReviewItem) =>
        table.inTurn(() => this.document && run(this.document, item?.place && item)),
      );
    this.subscriptions = Disposable.from(
      table.onDidChangeVisibility(() => this.follow()),
      window.onDidChangeActiveTextEditor(() => this.follow()),
      // A change of language mode closes the document and opens it again.
      workspace.onDidOpenTextDocument(() => this.follow()),
      workspace.onDidCloseTextDocument(() => this.follow()),
      register("nextFinding", (document) => this.step(document, 1)),
      register("previousFinding", (document) => this.step(document, -1)),
      register("openFinding", (document, item) => this.refresh(document).then(() => this.open(item?.id ?? "", true))),
      register("acceptFix", (document, item) => this.decideHere(document, "accept", item)),
      register("markRight", (document, item) => this.decideHere(document, "dismiss", item)),
      register("undoVerdict", (document) => this.undoVerdict(document)),
    );
    table.add(this);
    this.follow();
  }

  update(status: StatusParams): void {
    this.statuses.set(status.uri, status);
    if (status.uri === uriOf(this.document) || !this.document) this.follow();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  async act(action: ActionName, ids: readonly string[]): Promise<void> {
    const { document } = this;
    if (!document) return;
    if (action === "undo") return this.undo(document);
    const wanted = new Set(ids);
    // A group stands for its members.
    const items = (await this.refresh(document)).filter(({ id, group = "" }) => wanted.has(id) && !wanted.has(group));
    await this.decide(document, action === "dismiss" ? action : "accept", items);
    await this.refresh(document);
  }

  async open(id: string, takesFocus: boolean): Promise<void> {
    const item = this.items.find((each) => each.id === id);
    if (!item || !this.document) return;
    this.progressOf(this.document).walk.visit(this.items, item);
    await reveal(this.document, item.range.start, takesFocus);
  }

  async expand(id: string): Promise<void> {
    if (!this.document) return;
    const { expanded } = this.progressOf(this.document);
    if (!expanded.delete(id)) expanded.add(id);
    await this.refresh(this.document);
  }

  private follow(): void {
    this.document = [window.activeTextEditor?.document, this.document].find(
      (document) => document && !document.isClosed && isLexicon(document),
    );
    if (!this.table.isVisible) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      // The language client reports a server that has stopped.
      this.refresh(this.document).catch(() => undefined);
    }, REFRESH_DELAY_MS);
  }

  private async refresh(document: TextDocument | undefined): Promise<ReviewItem[]> {
    const progress = document && this.progressOf(document);
    const uri = uriOf(document);
    const items = progress
      ? await askServer(this.client, "phonolint/review", { uri, expanded: [...progress.expanded] })
      : [];
    if (document !== this.document) return items;
    const done = (progress?.history.done ?? []).reduce((sum, { count }) => sum + count, 0);
    this.items = items;
    this.content = reviewContent(items, done, document && posix.basename(document.uri.path), this.statuses.get(uri));
    this.table.update(this);
    return items;
  }

  private progressOf(document: TextDocument): Progress {
    const progress = this.progress.get(document) ?? {
      walk: new ReviewWalk(),
      history: new History(document),
      expanded: new Set(),
    };
    this.progress.set(document, progress);
    return progress;
  }

  private async step(document: TextDocument, direction: 1 | -1): Promise<void> {
    const items = await this.refresh(document);
    const item = this.progressOf(document).walk.step(items, direction);
    if (item) await this.goTo(item);
    else
      note(this.statuses.get(uriOf(document))?.state === "learning" ? "still learning" : "nothing is left to review");
  }

  private async goTo({ id }: ReviewItem): Promise<void> {
    await this.open(id, this.table.focusedIds.length === 0);
    this.table.select(this, id);
  }

  /** On the item that was passed, the rows that have the focus, or else the finding at the cursor. */
  private async decideHere(document: TextDocument, decision: Decision, passed?: ReviewItem): Promise<void> {
    const { focusedIds } = this.table;
    if (!passed && focusedIds.length > 0 && this.table.isShown(this)) return this.act(decision, focusedIds);
    const items = await this.refresh(document);
    const { walk } = this.progressOf(document);
    const editor = window.activeTextEditor;
    const item = passed ?? (editor?.document === document ? walk.on(items, editor.selection.active.line) : undefined);
    if (!item) {
      note("no finding stands on this line");
      return;
    }
    walk.visit(items, item);
    if (!(await this.decide(document, decision, [item])) || decision === "accept") return;
    const { members, rule } = item.place;
    note(members > 0 ? `dismissed ${rule} for all ${members.toLocaleString("en")}` : "marked as right");
  }

  private async decide(document: TextDocument, decision: Decision, items: readonly ReviewItem[]): Promise<boolean> {
    const chosen = this.table.chosenIn(this);
    const decisions = items.map(({ id, place, proposals }) => ({
      place,
      ...choiceOf(chosen.get(id) ?? proposals?.at(0)),
    }));
    const done = await this.progressOf(document).history.record(async () => {
      if (items.length === 0) return undefined;
      const count = await (decision === "accept"
        ? execute("phonolint.fixFindings", { decisions })
        : execute("phonolint.dismissFindings", { places: items.map(({ place }) => place) }));
      return count > 0 ? { decision, count } : undefined;
    });
    return done !== undefined;
  }

  private async undo(document: TextDocument): Promise<void> {
    const before = await this.refresh(document);
    const { decision } = await this.progressOf(document).history.undo();
    if (decision === "dismiss") await withdrawLastVerdict(document);
    await this.showReturned(document, before);
    await this.table.focus();
  }

  private async undoVerdict(document: TextDocument): Promise<void> {
    const before = await this.refresh(document);
    if (!(await withdrawLastVerdict(document))) return;
    this.progressOf(document).history.forget(({ decision }) => decision === "dismiss");
    await this.showReturned(document, before);
    note("verdict undone");
  }

  private async showReturned(document: TextDocument, before: readonly ReviewItem[]): Promise<void> {
    const known = new Set(before.map(({ id }) => id));
    const returned = (await this.refresh(document)).find(({ id }) => !known.has(id));
    if (returned) await this.goTo(returned);
  }
}

function choiceOf({ fix, pronunciation }: Partial<Proposal> = {}): Partial<Proposal> {
  return fix === undefined ? { pronunciation } : { fix };
}

function execute<Name extends keyof ReviewCommands>(name: Name, argument: ReviewCommands[Name]): Thenable<number> {
  return commands.executeCommand(name, argument);
}

function withdrawLastVerdict(document: TextDocument): Thenable<boolean> {
  return commands.executeCommand("phonolint.withdrawLastVerdict", { uri: uriOf(document) });
}

/** Never a user's text: the status bar would draw `$(icon)`. */
function note(message: string): void {
  window.setStatusBarMessage(`phonolint: ${message}`, NOTE_MS);
}
