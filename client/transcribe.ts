import { ProgressLocation, Uri, window, type Disposable, type TextDocument } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { type TranscribingCommands, type WordOffer, type Proposal } from "../server/lsp/protocol";
import { Table, uriOf } from "./table/table";
import { lexiconCommand } from "./lexicon-command";
import { type Sheet, unmarked } from "./table/sheet";
import type { Row, Content, ActionName } from "./table/messages";

/** "Transcribe the Most Useful Words…". */
export function registerTranscribing(client: LanguageClient, table: Table): Disposable {
  return lexiconCommand("phonolint.transcribeUsefulWords", ({ document }) => start(client, table, document));
}

async function start(client: LanguageClient, table: Table, document: TextDocument): Promise<void> {
  const picked = await window.showOpenDialog({
    title: "Choose a word list",
    openLabel: "Transcribe",
    defaultUri: document.isUntitled ? undefined : Uri.joinPath(document.uri, ".."),
  });
  if (!picked) return;
  const uri = document.uri.toString();
  const first = await window.withProgress({ location: ProgressLocation.Window, title: "Choosing words" }, () =>
    execute(client, "phonolint.startTranscribing", { uri, wordListUri: picked[0].toString() }),
  );
  if (!first) void window.showInformationMessage("The lexicon has every word of this list.");
  else await table.show(new Transcribing(client, document, first));
}

/** The word on offer, above those that were answered. */
class Transcribing implements Sheet {
  readonly name = "Transcribe";
  /** The latest first. */
  private readonly answered: Row[] = [];

  constructor(
    private readonly client: LanguageClient,
    readonly document: TextDocument,
    private offer: WordOffer | null,
  ) {}

  get content(): Content {
    const { offer, answered } = this;
    const counts =
      offer &&
      `${offer.entries.toLocaleString("en")} in the lexicon, ${offer.remaining.toLocaleString("en")} more in the list.`;
    return {
      rows: offer ? [rowOf(offer), ...answered] : answered,
      columns: { word: "Word", listed: "Pronunciation", proposal: "Guess", reason: "Note" },
      actions: offer ? { accept: "Add", dismiss: "Skip", undo: "Back" } : { undo: "Back" },
      summary: `${answered.length.toLocaleString("en")} done. ${counts ?? "That was the last word of the list."}`,
      isDictation: offer !== null,
    };
  }

  async act(action: ActionName, ids: readonly string[], chosen: ReadonlyMap<string, Proposal>): Promise<void> {
    const uri = uriOf(this.document);
    if (action === "undo") {
      this.offer = await execute(this.client, "phonolint.transcribeAgain", { uri });
      this.answered.shift();
      return;
    }
    const word = this.offer?.word;
    if (word === undefined || !ids.includes(word)) throw new Error("This word is done. Back returns to it.");
    const pronunciation = action === "accept" ? (chosen.get(word)?.pronunciation ?? "") : "";
    this.offer = await execute(this.client, "phonolint.transcribeWord", {
      uri,
      word,
      pronunciation,
      isConfirmed: true,
    });
    const kind = pronunciation === "" ? "skipped" : "added";
    this.answered.unshift({
      id: `${kind} ${word}`,
      word,
      listed: unmarked(pronunciation),
      proposals: [],
      kind,
      reason: kind,
    });
  }
}

function rowOf({ word, guess, newLetters, entries }: WordOffer): Row {
  const news = newLetters.length > 0 && entries > 0 ? `New letters: ${newLetters.join(" ")}. ` : "";
  return {
    id: word,
    word,
    listed: [],
    proposals: guess === "" ? [] : [{ pronunciation: guess, marked: unmarked(guess), note: "" }],
    kind: "next",
    reason: `${news}Enter adds what is typed below, or skips the word if that is nothing.`,
  };
}

function execute<Name extends keyof TranscribingCommands>(
  client: LanguageClient,
  command: Name,
  argument: TranscribingCommands[Name],
): Promise<WordOffer | null> {
  return client.sendRequest(ExecuteCommandRequest.method, { command, arguments: [argument] });
}
