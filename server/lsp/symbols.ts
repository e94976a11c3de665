import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver";
import { allEntries, counted, findHeadwords, shortened, type Entry, type Lexicon } from "../../core";
import type { Document, Feature } from "./workspace";

/** Editors ask for a document's symbols after every edit, and all at once. Past this, they get guide words. */
export const MOST_SYMBOLS = 10_000;
const GUIDE_WORDS = 2000;
const MOST_MATCHES = 200;

export const symbols: Feature = ({ connection, documents, client }) => {
  connection.onDocumentSymbol(({ textDocument: { uri } }): DocumentSymbol[] | SymbolInformation[] => {
    const document = documents.get(uri);
    const found = document ? outline(document.session.analysis.lexicon, entriesOf(document)) : [];
    if (client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return found;
    return found.map((symbol) => located(uri, symbol));
  });
  connection.onWorkspaceSymbol(({ query }): SymbolInformation[] => {
    const homes = new Map<Entry, Document>();
    for (const document of documents.values())
      for (const entry of findHeadwords(entriesOf(document), query, MOST_MATCHES)) homes.set(entry, document);
    return findHeadwords(homes.keys(), query, MOST_MATCHES).flatMap((entry) => {
      const home = homes.get(entry);
      return home ? located(home.uri, symbolOf(home.session.analysis.lexicon, entry)) : [];
    });
  });
  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
};

/** A symbol must have a name. */
function entriesOf({ session }: Document): Entry[] {
  if (session.refusal !== undefined) return [];
  return allEntries(session.analysis.lexicon).filter(({ headword }) => headword.trim() !== "");
}

function outline(lexicon: Lexicon, entries: readonly Entry[]): DocumentSymbol[] {
  if (entries.length <= MOST_SYMBOLS) return entries.map((entry) => symbolOf(lexicon, entry));
  const size = Math.ceil(entries.length / GUIDE_WORDS);
  return Array.from({ length: Math.ceil(entries.length / size) }, (_, page) => {
    const run = entries.slice(page * size, (page + 1) * size);
    const [first, last] = [run[0], run[run.length - 1]].map((entry) => symbolOf(lexicon, entry));
    return {
      ...first,
      name: `${first.name} – ${last.name}`,
      detail: counted(run.length, "entry", "entries"),
      range: { start: first.range.start, end: last.range.end },
    };
  });
}

function symbolOf({ reader }: Lexicon, { block, headword, headwordSpan, symbols }: Entry): DocumentSymbol {
  return {
    name: label(headword),
    detail: label(reader.join(symbols)),
    kind: SymbolKind.Key,
    range: block.rangeOf({ start: 0, end: block.text.length }),
    selectionRange: block.rangeOf(headwordSpan),
  };
}

function located(uri: string, { name, kind, detail, selectionRange }: DocumentSymbol): SymbolInformation {
  return { name, kind, containerName: detail, location: { uri, range: selectionRange } };
}

/** VS Code would draw `$(name)` as an icon. */
function label(text: string): string {
  return shortened(text, 100).replaceAll("$(", "$\u200B(");
}
