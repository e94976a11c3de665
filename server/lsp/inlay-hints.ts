import type { InlayHint } from "vscode-languageserver";
import { symbolSpan, type Notation } from "../../core";
import type { Document, Feature } from "./workspace";

/** Some editors ask for the whole file rather than for the lines in view. */
const MOST_BLOCKS = 10_000;

/** IPA after each pronunciation that is written in another known phone set. */
export const inlayHints: Feature = (workspace) => {
  const { connection, documents, client } = workspace;
  connection.languages.inlayHint.on(({ textDocument, range }): InlayHint[] => {
    const document = documents.get(textDocument.uri);
    const notation = document && hintedNotation(document);
    if (!notation) return [];
    const { lexicon } = document.session.analysis;
    const first = lexicon.blockIndexAt(range.start.line);
    const last = Math.min(first + MOST_BLOCKS, lexicon.blockIndexAt(range.end.line));
    return lexicon.blocks.slice(first, last + 1).flatMap((block) =>
      block.entries.flatMap((entry) => {
        const ipa = notation.ipa(entry.symbols);
        return ipa ? { position: block.positionAt(symbolSpan(entry).end), label: `/${ipa}/`, paddingLeft: true } : [];
      }),
    );
  });

  // An editor asks again after an edit by itself, but cannot know that a setting has changed the hints.
  const shown = new WeakMap<Document, Notation | undefined>();
  workspace.on("findingsChanged", (document) => {
    const notation = hintedNotation(document);
    if (shown.get(document) === notation) return;
    shown.set(document, notation);
    if (client.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(() => undefined);
  });
  return { inlayHintProvider: true };
};

function hintedNotation({ session, settings }: Document): Notation | undefined {
  return settings.showsIpa && session.refusal === undefined ? session.analysis.lexicon.notation : undefined;
}
