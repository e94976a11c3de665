import { createHash } from "node:crypto";
import { commands, window, type TextDocument } from "vscode";

interface Step<Done> {
  readonly done: Done;
  /** Of an edit: digests of the text. */
  readonly before?: string;
  readonly after?: string;
}

/** The decisions that were made in one sheet. An edit is taken back by the editor's own undo. */
export class History<Done> {
  private steps: Step<Done>[] = [];

  constructor(private readonly document: TextDocument) {}

  /** Without the last edits, if they were undone in the editor. */
  get done(): Done[] {
    const text = this.steps.some(({ before }) => before) ? this.digest() : "";
    const undone = this.steps.findLastIndex(({ before }) => before === text);
    if (undone >= 0) this.steps = this.steps.filter(({ before }, i) => i < undone || before === undefined);
    return this.steps.map(({ done }) => done);
  }

  /** `work` answers with what it did, or with nothing if it failed. */
  async record(work: () => Promise<Done | undefined>): Promise<Done | undefined> {
    const before = this.digest();
    const done = await work();
    const after = this.digest();
    if (done !== undefined) this.steps.push(before === after ? { done } : { done, before, after });
    return done;
  }

  /** Drops the last step that fits, which was taken back in another way. */
  forget(fits: (done: Done) => boolean): void {
    const index = this.steps.findLastIndex(({ done }) => fits(done));
    if (index >= 0) this.steps.splice(index, 1);
  }

  /** Answers with the last step. If that was no edit, the caller takes it back. */
  async undo(): Promise<Done> {
    const step = this.done.length > 0 ? this.steps[this.steps.length - 1] : undefined;
    if (!step) throw new Error("There is nothing to undo.");
    if (step.after !== undefined) {
      if (step.after !== this.digest()) throw new Error("The lexicon has been edited since. Use Undo in the editor.");
      const { viewColumn } = window.visibleTextEditors.find(({ document }) => document === this.document) ?? {};
      await window.showTextDocument(this.document, viewColumn);
      await commands.executeCommand("undo");
    }
    this.steps = this.steps.filter((each) => each !== step);
    return step.done;
  }

  private digest(): string {
    return createHash("sha1").update(this.document.getText()).digest("base64");
  }
}
