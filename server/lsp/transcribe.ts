import { once } from "node:events";
import { ErrorCodes, ResponseError } from "vscode-languageserver";
import { Guesser, InputError, Suggester, writerOf } from "../../core";
import { inSteps } from "../engine/steps";
import { readWordList } from "../engine/word-list";
import { applyEdits } from "./edits";
import { refuse } from "./lexicon-command";
import type { TranscribingCommands, WordOffer } from "./protocol";
import { pathOf } from "./settings";
import type { Document, Feature, Workspace } from "./workspace";

/** An editor may confirm an edit before it reports the change. */
const CHANGE_WAIT_MS = 2000;

interface Sitting {
  readonly suggester: Suggester;
  readonly guesser: Guesser;
}

/** Offers the words of a list one at a time, each with a guess that has learned from the answer before. */
export const transcribe: Feature = (workspace) => {
  const sittings = new WeakMap<Document, Sitting>();
  const sittingOf = (document: Document): Sitting =>
    sittings.get(document) ?? refuse("Choose a word list first, with phonolint.startTranscribing.");

  register(workspace, "phonolint.startTranscribing", async (document, { wordListUri }) => {
    const path = pathOf(wordListUri) ?? refuse("The word list must be a saved file.");
    const sitting = { suggester: new Suggester(), guesser: sittings.get(document)?.guesser ?? new Guesser() };
    await inSteps(sitting.suggester.prepare(document.session.analysis, readWordList(path).words));
    sittings.set(document, sitting);
    return nextOffer(document, sitting);
  });

  register(workspace, "phonolint.transcribeWord", async (document, { word, pronunciation }) => {
    const sitting = sittingOf(document);
    if (typeof word !== "string" || typeof pronunciation !== "string") refuse("Give a word and its pronunciation.");
    if (pronunciation.trim() !== "") {
      const headword = writerOf(document.session.analysis.lexicon).headword(word);
      await write(workspace, document, headword, pronunciation);
      sitting.suggester.cover(word);
      sitting.guesser.notice(headword);
    }
    return nextOffer(document, sitting);
  });
  return {};
};

function register<Name extends keyof TranscribingCommands>(
  workspace: Workspace,
  name: Name,
  handler: (document: Document, argument: TranscribingCommands[Name]) => Promise<WordOffer | null>,
): void {
  workspace.commands.set(name, async (argument?: TranscribingCommands[Name]) => {
    try {
      const document = argument && workspace.documents.get(argument.uri);
      if (!document) return refuse("The lexicon is not open.");
      return await handler(document, argument);
    } catch (error) {
      throw error instanceof InputError ? new ResponseError(ErrorCodes.InvalidParams, error.message) : error;
    }
  });
}

function nextOffer({ session }: Document, { suggester, guesser }: Sitting): WordOffer | null {
  const { analysis, refusal } = session;
  if (refusal !== undefined) refuse(refusal);
  const word = suggester.take(analysis);
  if (word === undefined) return null;
  const { symbols, unmet } = guesser.guess(analysis, writerOf(analysis.lexicon).headword(word));
  const { reader, entryCount } = analysis.lexicon;
  return { word, guess: reader.join(symbols), newLetters: unmet, entries: entryCount, remaining: suggester.remaining };
}

/** Ends when the entry is in the server's copy of the text. */
async function write(workspace: Workspace, document: Document, headword: string, pronunciation: string): Promise<void> {
  const { version, session } = document;
  const writer = writerOf(session.analysis.lexicon);
  const edits = writer.add([{ headword, symbols: writer.symbols(pronunciation) }]);
  if (!(await applyEdits(workspace, document, edits))) refuse("The editor did not take the entry. Try again.");
  const signal = AbortSignal.timeout(CHANGE_WAIT_MS);
  while (document.version === version && !signal.aborted)
    await once(workspace, "findingsChanged", { signal }).catch(() => undefined);
}
