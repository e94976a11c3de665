import { CodeActionKind, type CodeAction } from "vscode-languageserver";
import {
  headwordFixes,
  InputError,
  phonesWithoutHeadword,
  pronunciationsMeant,
  soundAlikes,
  symbolSpan,
  wordKey,
  type Analysis,
  type Entry,
  type SoundAlike,
  markedAgainst,
  nearestTo,
} from "../../core";
import { inSteps } from "../engine/steps";
import { fixCommand } from "./edits";
import { lexiconCommand, whenLearned } from "./lexicon-command";
import type { SoundsLike } from "./protocol";
import type { Document, Feature } from "./workspace";

const MOST_WORDS = 50;

export const soundsLike: Feature = (workspace) => {
  lexiconCommand(workspace, "phonolint.soundsLike", async (document, { text, line = 0 }, signal) => {
    if (text !== undefined && document.session.analysis.lookUp(text.trim()).length === 0)
      await whenLearned(workspace, document, signal);
    const { analysis } = document.session;
    const entries = analysis.lexicon.blockAt(line).entries.filter(({ symbols }) => symbols.length > 0);
    if (text === undefined && entries.length === 0) throw new InputError("There is no pronunciation on this line.");
    const asked = text === undefined ? entries.map(({ symbols }) => symbols) : pronunciationsMeant(analysis, text);
    return inSteps(search(analysis, asked, text?.trim() ?? entries[0].headword, workspace.hasTable));
  });
  return {};
};

function* search(
  analysis: Analysis,
  asked: readonly (readonly string[])[],
  word: string,
  marks: boolean,
): Generator<void, SoundsLike> {
  const { lexicon, references } = analysis;
  let found: SoundAlike[] = [];
  for (const symbols of asked) found = found.concat(yield* soundAlikes([lexicon, ...references], symbols));
  const meant = asked.map((symbols) => ({ symbols }));
  const seen = new Set([wordKey(word)]);
  const isNew = ({ headword }: Entry): boolean => seen.size < seen.add(wordKey(headword)).size;
  const nearest = found.sort((a, b) => a.distance - b.distance).filter(({ entry }) => isNew(entry));
  return {
    pronunciations: asked.map((symbols) => lexicon.reader.join(symbols)),
    words: nearest.slice(0, MOST_WORDS).map(({ entry, distance }) => ({
      headword: entry.headword,
      pronunciation: lexicon.reader.join(entry.symbols),
      marked: marks ? markedAgainst(lexicon, entry.symbols, nearestTo(entry.symbols, meant)) : undefined,
      isHomophone: distance === 0,
      line: lexicon.blockAt(entry.block.line) === entry.block ? lineOf(entry) : undefined,
    })),
  };
}

function lineOf(entry: Entry): number {
  return entry.block.positionAt(symbolSpan(entry).start).line;
}

/** Quick fixes for a pronunciation that was typed with no headword. */
export function spellingActions(
  { uri, session: { analysis } }: Document,
  line: number,
  isDoubted: boolean,
): CodeAction[] {
  const block = analysis.lexicon.blockAt(line);
  const symbols = phonesWithoutHeadword(analysis, block, isDoubted);
  if (!symbols) return [];
  const fixes = headwordFixes(analysis, block, symbols);
  return fixes.map((fix) => ({ title: fix.title, kind: CodeActionKind.QuickFix, command: fixCommand(uri, fix) }));
}
