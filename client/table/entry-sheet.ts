import type { TextDocument } from "vscode";
import type { EntryList } from "../../server/lsp/protocol";
import { type Sheet, reveal } from "./sheet";
import type { Row } from "./messages";

/** Entries that are only looked at. Each leads to its line. */
export function entrySheet(name: string, document: TextDocument, { entries, count, summary }: EntryList): Sheet {
  const cut = entries.length < count ? ` ${entries.length.toLocaleString("en")} are listed.` : "";
  const rows = entries.map(({ headword, marked, kind, line }, i): Row => ({
    id: String(i),
    word: headword,
    listed: marked,
    proposals: [],
    kind,
    reason: line === undefined ? "In a lexicon to learn from" : `Line ${(line + 1).toLocaleString("en")}`,
  }));
  return {
    name,
    document,
    content: {
      rows,
      columns: { word: "Word", listed: "Pronunciation", kind: "Kind", reason: "Place" },
      actions: {},
      summary: summary + cut,
    },
    async open(id, takesFocus) {
      const { line } = entries[Number(id)];
      if (line !== undefined) await reveal(document, { line }, takesFocus);
    },
  };
}
