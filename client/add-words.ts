import { commands, Disposable, env, ProgressLocation, window, type TextDocument } from "vscode";
import { type AddingCommands, type ProposedWord, type Proposal } from "../server/lsp/protocol";
import { Table, uriOf } from "./table/table";
import type { Sheet } from "./table/sheet";
import type { Row, Content, ActionName } from "./table/messages";
import { History } from "./table/history";

const TITLE = "Add Words";

export function registerAddingCommands(table: Table): Disposable {
  const onActiveFile = (name: string, run: (uri: string, document?: TextDocument) => Promise<unknown>): Disposable =>
    commands.registerCommand(name, () =>
      run(uriOf(window.activeTextEditor?.document), window.activeTextEditor?.document),
    );
  return Disposable.from(
    onActiveFile("phonolint.addWords", async (uri, document) => {
      const source = await askForSource();
      const proposal = source && (await execute("phonolint.proposeWords", { uri, ...source }));
      if (document && proposal?.words.length)
        await table.show(new NewWords(table, document, proposal.words, proposal.listedCount));
    }),
    onActiveFile("phonolint.predictAllMissing", (uri) => execute("phonolint.fillBareWords", { uri })),
    onActiveFile("phonolint.sortEntries", (uri) => execute("phonolint.sortLexicon", { uri })),
  );
}

/** The language client has made an editor command of each of the server's. */
async function execute<Name extends keyof AddingCommands>(
  name: Name,
  argument: AddingCommands[Name]["argument"],
): Promise<AddingCommands[Name]["result"] | null> {
  return window.withProgress({ location: ProgressLocation.Window, title: "phonolint" }, () =>
    commands.executeCommand<AddingCommands[Name]["result"] | null>(name, argument),
  );
}

async function askForSource(): Promise<{ text?: string; listUri?: string; transcriptUri?: string } | undefined> {
  const typed = { label: "$(edit) Type Words…", description: "with spaces or commas between them" };
  const pasted = { label: "$(clippy) Paste a List", description: "from the clipboard" };
  const filed = { label: "$(file) Open a Text File…", description: "one word a line" };
  const transcript = { label: "$(quote) Open a Transcript…", description: "text, TextGrid, subtitles or a manifest" };
  const folder = { label: "$(folder) Open a Folder of Transcripts…", description: "" };
  const source = await window.showQuickPick([pasted, filed, typed, transcript, folder], {
    title: TITLE,
    placeHolder: "Where are the words?",
  });
  if (!source) return undefined;
  if (source === pasted) return { text: await env.clipboard.readText() };
  if (source === typed) {
    const text = await window.showInputBox({ title: TITLE, prompt: `Type words, ${typed.description}.` });
    return text ? { text } : undefined;
  }
  const isFolder = source === folder;
  const uri = (
    await window.showOpenDialog({
      title: TITLE,
      openLabel: TITLE,
      canSelectFiles: !isFolder,
      canSelectFolders: isFolder,
    })
  )
    ?.at(0)
    ?.toString();
  return uri === undefined ? undefined : source === filed ? { listUri: uri } : { transcriptUri: uri };
}

/** Words that the lexicon lacks, each with its candidates. A word leaves the list when it is added or skipped. */
class NewWords implements Sheet {
  readonly name = "New Words";
  private readonly rows: readonly Row[];
  private readonly history: History<{ readonly ids: readonly string[]; readonly isAdded: boolean }>;

  constructor(
    private readonly table: Table,
    readonly document: TextDocument,
    words: readonly ProposedWord[],
    private readonly listedCount: number,
  ) {
    this.rows = words.map(rowOf);
    this.history = new History(document);
  }

  get content(): Content {
    const { done } = this.history;
    const gone = new Set(done.flatMap(({ ids }) => ids));
    const rows = this.rows.filter(({ id }) => !gone.has(id));
    const added = done.reduce((sum, { ids, isAdded }) => sum + (isAdded ? ids.length : 0), 0);
    const counts = { added, skipped: gone.size - added, left: rows.length, "listed already": this.listedCount };
    const told = Object.entries(counts).filter(([what, count]) => count > 0 || what === "added" || what === "left");
    return {
      rows,
      columns: { word: "Word", proposal: "Proposal", score: "Sure", reason: "Note" },
      actions: { accept: "Add", acceptAll: "Add All", dismiss: "Skip", undo: "Undo" },
      summary: `${told.map(([what, count]) => `${count.toLocaleString("en")} ${what}`).join(", ")}.`,
    };
  }

  async act(action: ActionName, ids: readonly string[], chosen: ReadonlyMap<string, Proposal>): Promise<void> {
    if (action === "undo") {
      const undone = await this.history.undo();
      this.table.update(this);
      this.table.select(this, undone.ids[0]);
      await this.table.focus();
      return;
    }
    const wanted = new Set(ids);
    const rows = this.content.rows.filter(({ id }) => wanted.has(id));
    const entries = rows.map(({ id, word, proposals }) => ({
      headword: word,
      pronunciation: (chosen.get(id) ?? proposals[0]).pronunciation ?? "",
    }));
    const isAdded = action !== "dismiss";
    if (rows.length === 0) return;
    await this.history.record(async () => {
      const isRefused =
        isAdded && (await execute("phonolint.insertWords", { uri: uriOf(this.document), entries })) === null;
      return isRefused ? undefined : { ids: rows.map(({ id }) => id), isAdded };
    });
  }
}

function rowOf({ headword, candidates, count, typoOf }: ProposedWord): Row {
  const [best] = candidates;
  const notes = [
    typoOf !== undefined && `A typo of ${typoOf}?`,
    count !== undefined && `${count.toLocaleString("en")}× in the transcripts.`,
    best.ipa !== undefined && best.ipa !== best.symbols.join("") && `/${best.ipa}/`,
  ];
  return {
    id: headword,
    word: headword,
    listed: [],
    proposals: candidates.map(({ text, marked, note }) => ({ pronunciation: text, marked, note })),
    kind: typoOf === undefined ? best.source : "typo",
    reason: notes.filter(Boolean).join(" "),
    score: best.probability,
  };
}
