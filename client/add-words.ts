import { commands, Disposable, env, ProgressLocation, QuickPickItemKind, window, type QuickPickItem } from "vscode";
import type { AddingCommands, Candidate, ProposedWord } from "../server/lsp/protocol";
import { plainLabel } from "./plain-text";

const TITLE = "Add Words";

/** A word with the user's choice; none if it is skipped. */
interface Row extends ProposedWord {
  chosen?: Candidate;
}

export function registerAddingCommands(): Disposable {
  const onActiveFile = (name: string, run: (uri: string) => Promise<unknown>): Disposable =>
    commands.registerCommand(name, () => run(window.activeTextEditor?.document.uri.toString() ?? ""));
  return Disposable.from(
    onActiveFile("phonolint.addWords", addWords),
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

async function addWords(uri: string): Promise<void> {
  const list = await askForList();
  const proposal = list && (await execute("phonolint.proposeWords", { uri, ...list }));
  if (!proposal?.words.length) return;
  const rows = proposal.words.map((word): Row => ({ ...word, chosen: word.candidates[0] }));
  if (!(await review(rows, proposal.listedCount))) return;
  const entries = rows.flatMap(({ headword, chosen }) => (chosen ? { headword, symbols: chosen.symbols } : []));
  await execute("phonolint.insertWords", { uri, entries });
}

async function askForList(): Promise<{ text?: string; listUri?: string } | undefined> {
  const typed = { label: "$(edit) Type Words…", description: "with spaces or commas between them" };
  const pasted = { label: "$(clippy) Paste a List", description: "from the clipboard, one word a line" };
  const filed = { label: "$(file) Open a Text File…", description: "one word a line" };
  const source = await window.showQuickPick([pasted, filed, typed], {
    title: TITLE,
    placeHolder: "Where are the words?",
  });
  if (source === pasted) return { text: await env.clipboard.readText() };
  if (source === filed) {
    const file = (await window.showOpenDialog({ title: TITLE, openLabel: TITLE }))?.at(0);
    return file && { listUri: file.toString() };
  }
  const text = source && (await window.showInputBox({ title: TITLE, prompt: `Type words, ${typed.description}.` }));
  return text ? { text } : undefined;
}

/** False if the user gives up. */
async function review(rows: readonly Row[], listedCount: number): Promise<boolean> {
  for (let active = 0; ;) {
    const count = rows.filter(({ chosen }) => chosen).length;
    const dropped = listedCount > 0 ? `, ${listedCount} listed already` : "";
    const items: (QuickPickItem & { row?: Row })[] = [
      { label: `$(check) Add ${count} ${count === 1 ? "word" : "words"}`, alwaysShow: true },
      { label: "least sure first", kind: QuickPickItemKind.Separator },
      ...rows.map((row) => ({
        row,
        label: `${row.chosen ? "$(add)" : "$(circle-slash)"} ${plainLabel(row.headword)}`,
        description: row.chosen ? plainLabel(`→  ${row.chosen.text}  ·  ${row.chosen.note}`) : "skipped",
      })),
    ];
    const title = `${TITLE}: ${rows.length} new${dropped}`;
    const picked = await pick(items, active, title, "Choose a word to change its pronunciation or to skip it");
    if (!picked?.row) return picked !== undefined;
    await choose(picked.row);
    active = items.indexOf(picked);
  }
}

async function choose(row: Row): Promise<void> {
  const items: (QuickPickItem & { candidate?: Candidate })[] = [
    ...row.candidates.map((candidate) => ({
      candidate,
      label: plainLabel(candidate.text),
      description: plainLabel(candidate.ipa ? `/${candidate.ipa}/  ·  ${candidate.note}` : candidate.note),
    })),
    { label: "$(circle-slash) Skip this word" },
  ];
  const active = items.findIndex(({ candidate }) => candidate === row.chosen);
  const picked = await pick(items, active, `${TITLE}: ${plainLabel(row.headword)}`, "Choose a pronunciation");
  if (picked) row.chosen = picked.candidate;
}

/** Unlike `showQuickPick`, starts on a given item. */
function pick<Item extends QuickPickItem>(
  items: readonly Item[],
  active: number,
  title: string,
  placeholder: string,
): Promise<Item | undefined> {
  const picker = Object.assign(window.createQuickPick<Item>(), { title, placeholder, items, ignoreFocusOut: true });
  picker.activeItems = [items[active]];
  return new Promise<Item | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems.length > 0 && resolve(picker.selectedItems[0]));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => {
    picker.dispose();
  });
}
