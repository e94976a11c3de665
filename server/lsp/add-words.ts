import { MessageType } from "vscode-languageserver";
import {
  counted,
  InputError,
  MOST_NEW_WORDS,
  number,
  predictMissing,
  proposeWords,
  shortened,
  wordsIn,
  writerOf,
  type LeftOut,
  markedAgainst,
} from "../../core";
import { withoutProgress } from "../engine/host";
import { countWords } from "../engine/transcripts";
import { readWordList } from "../engine/word-list";
import { applyEdits } from "./edits";
import { lexiconCommand, predictInSteps, refuse } from "./lexicon-command";
import { pathOf } from "./settings";
import type { Feature } from "./workspace";

const NAMED_WORDS = 3;

export const addWords: Feature = (workspace) => {
  const inform = (...sentences: string[]): void =>
    workspace.tell(MessageType.Info, `phonolint: ${sentences.filter(Boolean).join(" ")}`);

  lexiconCommand(
    workspace,
    "phonolint.proposeWords",
    async (document, { text = "", listUri, transcriptUri }, signal) => {
      const source = transcriptUri ?? listUri;
      const path =
        source === undefined ? undefined : (pathOf(source) ?? refuse("The word list must be a file on disk."));
      const counts =
        path !== undefined &&
        transcriptUri !== undefined &&
        (await countWords(
          document.session.analysis,
          [path],
          [pathOf(document.uri) ?? ""],
          { notify: inform, withProgress: withoutProgress },
          signal,
        ));
      const typed = counts
        ? counts
            .missing()
            .slice(0, MOST_NEW_WORDS)
            .map(({ word }) => word)
        : path === undefined
          ? wordsIn(text)
          : readWordList(path).words;
      const proposals = await predictInSteps(workspace, document, (analysis) => proposeWords(analysis, typed), signal);
      const { words, listedCount, leftOut } = proposals;
      const listed = listedCount > 0 ? `${counted(listedCount, "word is", "words are")} listed already.` : "";
      if (words.length === 0) inform("There is no word to add.", listed, describe(leftOut));
      else if (leftOut.length > 0) inform(describe(leftOut));
      const { lexicon } = document.session.analysis;
      const { reader, notation } = lexicon;
      return {
        listedCount,
        words: words.map(({ headword, candidates }) => ({
          headword,
          count: counts ? counts.countOf(headword) : undefined,
          typoOf: counts ? counts.meantBy({ word: headword, count: counts.countOf(headword) }) : undefined,
          candidates: candidates.map((candidate) => ({
            ...candidate,
            text: reader.join(candidate.symbols),
            ipa: notation.ipa(candidate.symbols),
            marked: markedAgainst(lexicon, candidate.symbols, candidates[0].symbols),
          })),
        })),
      };
    },
  );

  lexiconCommand(workspace, "phonolint.insertWords", async (document, { entries }) => {
    const writer = writerOf(document.session.analysis.lexicon);
    const unlisted = entries
      .filter(({ headword }) => !writer.hasWord(headword))
      .map((entry) =>
        "symbols" in entry ? entry : { headword: entry.headword, symbols: writer.symbols(entry.pronunciation) },
      );
    const edits = writer.add(unlisted);
    if (edits.length > 0 && !(await applyEdits(workspace, document, edits))) throw notApplied();
    // The table counts them itself.
    if (!workspace.hasTable) inform(`Added ${counted(unlisted.length, "word")}.`);
    return unlisted.length;
  });

  lexiconCommand(workspace, "phonolint.fillBareWords", async (document, _, signal) => {
    const { edits, count, leftOut } = await predictInSteps(workspace, document, predictMissing, signal);
    if (edits.length > 0 && !(await applyEdits(workspace, document, edits))) throw notApplied();
    if (count + leftOut.length === 0) inform("No pronunciation is missing.");
    else inform(`Predicted ${counted(count, "pronunciation")}.`, describe(leftOut));
    return count;
  });
  return {};
};

function notApplied(): InputError {
  return new InputError("The editor did not take the edit, so nothing was changed.");
}

function describe(leftOut: readonly LeftOut[]): string {
  if (leftOut.length === 0) return "";
  const named = leftOut.slice(0, NAMED_WORDS).map(({ word, reason }) => `${shortened(word)} (${reason})`);
  const more = leftOut.length > NAMED_WORDS ? ` and ${number(leftOut.length - NAMED_WORDS)} more` : "";
  return `Left out: ${named.join(", ")}${more}.`;
}
