import { commands, ProgressLocation, ThemeIcon, Uri, window, type Disposable, type InputBox } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import type { TranscribingCommands, WordOffer } from "../server/lsp/protocol";
import { languageIds } from "./languages";
import { plainCause, plainLabel } from "./plain-text";

const SKIP = { iconPath: new ThemeIcon("debug-step-over"), tooltip: "Skip this word" };

/** "Transcribe the Most Useful Words…": one input box that goes from word to word. */
export function registerTranscribing(client: LanguageClient): Disposable {
  return commands.registerCommand("phonolint.transcribeUsefulWords", () =>
    start(client).catch((error: unknown) => void window.showErrorMessage(`phonolint: ${plainCause(error)}`)),
  );
}

async function start(client: LanguageClient): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !languageIds.includes(document.languageId))
    throw new Error("Open the lexicon first. For a new one, run “Treat This File as a Lexicon” on an empty file.");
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
  else ask(first, (word, pronunciation) => execute(client, "phonolint.transcribeWord", { uri, word, pronunciation }));
}

function ask(first: WordOffer, send: (word: string, pronunciation: string) => Promise<WordOffer | null>): void {
  const box = window.createInputBox();
  let offer = first;
  const answer = async (pronunciation: string): Promise<void> => {
    if (box.busy) return;
    box.busy = true;
    try {
      const next = await send(offer.word, pronunciation);
      if (next) present(box, (offer = next));
      else {
        box.hide();
        void window.showInformationMessage("That was the last word of the list.");
      }
    } catch (error) {
      box.validationMessage = plainLabel(plainCause(error));
    } finally {
      box.busy = false;
    }
  };
  box.ignoreFocusOut = true;
  box.buttons = [SKIP];
  box.placeholder = "The phones, with spaces between them unless the lexicon has none";
  box.onDidAccept(() => answer(box.value));
  box.onDidTriggerButton(() => answer(""));
  box.onDidChangeValue(() => (box.validationMessage = undefined));
  box.onDidHide(() => box.dispose());
  present(box, first);
  box.show();
}

function present(box: InputBox, { word, guess, newLetters, entries, remaining }: WordOffer): void {
  // The title is the one part that shows text as it is; the prompt would draw links and icons.
  box.title = word;
  const news = newLetters.length > 0 && entries > 0 ? ` New letters: ${newLetters.join(" ")}.` : "";
  const counts = `${entries.toLocaleString("en")} in the lexicon, ${remaining.toLocaleString("en")} more in the list.`;
  box.prompt = `${counts}${news} Correct the guess, or clear it to skip the word.`;
  box.validationMessage = undefined;
  box.value = guess;
  box.valueSelection = [0, guess.length];
}

function execute<Name extends keyof TranscribingCommands>(
  client: LanguageClient,
  command: Name,
  argument: TranscribingCommands[Name],
): Promise<WordOffer | null> {
  return client.sendRequest(ExecuteCommandRequest.method, { command, arguments: [argument] });
}
