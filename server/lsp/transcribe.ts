import { ErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import { Guesser, InputError, Suggester, writerOf, readTyped, shortened, type Edit } from "../../core";
import { inSteps } from "../engine/steps";
import { readWordList } from "../engine/word-list";
import { applyEdits, changedSince } from "./edits";
import { refuse } from "./lexicon-command";
import type { TranscribingCommands, WordOffer } from "./protocol";
import { pathOf } from "./settings";
import type { Document, Feature, Workspace } from "./workspace";

interface Sitting {
  readonly suggester: Suggester;
  readonly guesser: Guesser;
  /** In order. The pronunciation of a skipped word is empty. */
  readonly answers: { readonly word: string; readonly pronunciation: string }[];
  /** Words that were on offer when the user went back, the next one last. */
  readonly postponed: string[];
  offered?: string;
}

/** Offers the words of a list one at a time, each with a guess that has learned from the answer before. */
export const transcribe: Feature = (workspace) => {
  const sittings = new WeakMap<Document, Sitting>();
  const sittingOf = (document: Document): Sitting =>
    sittings.get(document) ?? refuse("Choose a word list first, with phonolint.startTranscribing.");

  register(workspace, "phonolint.startTranscribing", async (document, { wordListUri }) => {
    const path = pathOf(wordListUri) ?? refuse("The word list must be a saved file.");
    const sitting = {
      suggester: new Suggester(),
      guesser: sittings.get(document)?.guesser ?? new Guesser(),
      answers: [],
      postponed: [],
    };
    await inSteps(sitting.suggester.prepare(document.session.analysis, readWordList(path).words));
    sittings.set(document, sitting);
    return nextOffer(document, sitting);
  });

  register(workspace, "phonolint.transcribeWord", async (document, { word, pronunciation, isConfirmed }) => {
    const sitting = sittingOf(document);
    if (typeof word !== "string" || typeof pronunciation !== "string") refuse("Give a word and its pronunciation.");
    if (pronunciation.trim() !== "") {
      const headword = writerOf(document.session.analysis.lexicon).headword(word);
      const { symbols, fault } = readTyped(document.session.analysis, pronunciation);
      await write(workspace, document, writerOf(document.session.analysis.lexicon).add([{ headword, symbols }]));
      if (fault !== undefined && !isConfirmed)
        workspace.tell(MessageType.Warning, `phonolint: ${shortened(headword)} was added, but ${fault}.`);
      sitting.suggester.cover(word);
      sitting.guesser.notice(headword);
    }
    sitting.answers.push({ word, pronunciation: pronunciation.trim() });
    return nextOffer(document, sitting);
  });

  register(workspace, "phonolint.transcribeAgain", async (document) => {
    const sitting = sittingOf(document);
    const { word, pronunciation } = sitting.answers.at(-1) ?? refuse("This is the first word.");
    const { lexicon } = document.session.analysis;
    const written = pronunciation === "" ? undefined : lexicon.lookUp(writerOf(lexicon).headword(word)).at(-1);
    if (written) await write(workspace, document, writerOf(lexicon).remove(written).edits);
    sitting.answers.pop();
    sitting.postponed.push(...(sitting.offered === undefined ? [] : [sitting.offered]), word);
    const offer = nextOffer(document, sitting);
    return offer && { ...offer, guess: pronunciation || offer.guess };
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

function nextOffer({ session }: Document, sitting: Sitting): WordOffer | null {
  const { suggester, guesser, postponed } = sitting;
  const { analysis, refusal } = session;
  if (refusal !== undefined) refuse(refusal);
  const word = (sitting.offered = postponed.pop() ?? suggester.take(analysis));
  if (word === undefined) return null;
  const { symbols, unmet } = guesser.guess(analysis, writerOf(analysis.lexicon).headword(word));
  const { reader, entryCount } = analysis.lexicon;
  return {
    word,
    guess: reader.join(symbols),
    newLetters: unmet,
    entries: entryCount,
    remaining: suggester.remaining + postponed.length,
  };
}

/** Ends when the change is in the server's copy of the text. */
async function write(workspace: Workspace, document: Document, edits: readonly Edit[]): Promise<void> {
  const { version } = document;
  if (!(await applyEdits(workspace, document, edits))) refuse("The editor did not take the entry. Try again.");
  await changedSince(workspace, document, version);
}
