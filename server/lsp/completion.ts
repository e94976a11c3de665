import {
  CompletionItemKind,
  InsertTextMode,
  type CompletionItem,
  type CompletionList,
  type InlineCompletionItem,
} from "vscode-languageserver";
import {
  ghostText,
  InputError,
  phoneCompletions,
  preparePhoneCompletions,
  pronunciationCompletions,
  shortened,
  type Analysis,
  type Position,
} from "../../core";
import { inSteps } from "../engine/steps";
import { fixCommand } from "./edits";
import type { Feature } from "./workspace";

export const completion: Feature = (workspace) => {
  const { connection } = workspace;
  workspace.on("opened", ({ session }) => void inSteps(preparePhoneCompletions(session.analysis.lexicon)));
  const ask = <T>(uri: string, { line }: Position, question: (analysis: Analysis) => T): T | undefined => {
    const session = workspace.documentAt(uri, line)?.session;
    try {
      return session && session.refusal === undefined ? question(session.analysis) : undefined;
    } catch (error) {
      // A file that cannot take a new entry is no reason for a message at every key.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  connection.onCompletion(({ textDocument: { uri }, position }): CompletionList => {
    const pronunciations = ask(uri, position, (analysis) => pronunciationItems(analysis, position)) ?? [];
    const phones = ask(uri, position, (analysis) => phoneItems(analysis, position)) ?? [];
    // One more letter makes another word.
    return { isIncomplete: pronunciations.length > 0, items: [...pronunciations, ...phones] };
  });
  connection.languages.inlineCompletion.on(({ textDocument: { uri }, position }): InlineCompletionItem[] => {
    const ghost = ask(uri, position, (analysis) => ghostText(analysis, position));
    if (!ghost) return [];
    const command = ghost.afterwards && fixCommand(uri, ghost.afterwards);
    return [{ insertText: ghost.text, range: { start: position, end: position }, command }];
  });
  return { completionProvider: {}, inlineCompletionProvider: true };
};

function pronunciationItems(analysis: Analysis, position: Position): CompletionItem[] {
  const { reader, notation } = analysis.lexicon;
  return pronunciationCompletions(analysis, position).map(({ symbols, note, typed, range, newText }, rank) => ({
    label: reader.join(symbols),
    ...described(notation.ipa(symbols), note),
    kind: CompletionItemKind.Value,
    sortText: `0${rank}`,
    filterText: typed,
    textEdit: { range, newText },
    insertTextMode: InsertTextMode.asIs,
  }));
}

function phoneItems({ lexicon }: Analysis, position: Position): CompletionItem[] {
  return phoneCompletions(lexicon, position).map(({ symbol, ipa, example, range }) => ({
    label: symbol,
    ...described(ipa, example ? `as in ${shortened(example.headword)}` : "in the phone list"),
    documentation: example && `${example.headword}  ${lexicon.reader.join(example.symbols)}`,
    kind: CompletionItemKind.EnumMember,
    sortText: `1${symbol}`,
    textEdit: { range, newText: lexicon.reader.escape?.(symbol) ?? symbol },
  }));
}

/** Editors that cannot show label details show `detail`. */
function described(ipa: string | undefined, note: string): Pick<CompletionItem, "labelDetails" | "detail"> {
  const sound = ipa ? `/${ipa}/` : undefined;
  return {
    labelDetails: { detail: sound && `  ${sound}`, description: note },
    detail: sound ? `${sound} ${note}` : note,
  };
}
