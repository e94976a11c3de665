import { MarkupKind, type Hover } from "vscode-languageserver";
import {
  cursorAt,
  explain,
  paragraph,
  toMarkdown,
  toPlainText,
  letterAt,
  type Cursor,
  type Position,
} from "../../core";
import { ruleLink } from "./rule-documents";
import type { Feature } from "./workspace";
import { linkTo } from "./requests";

export const hover: Feature = (workspace) => {
  const { connection, client, hasViews, hasTable } = workspace;
  const markdown = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  connection.onHover(({ textDocument, position }): Hover | null => {
    const session = workspace.documentAt(textDocument.uri, position.line)?.session;
    const target = session && session.refusal === undefined ? cursorAt(session.analysis.lexicon, position) : undefined;
    if (!session || !target) return null;
    const { analysis, status, explainers } = session;
    // Only phonolint's own extension follows a command link.
    const ruleTarget = hasViews ? (letter: number) => ruleLink(textDocument.uri, position, letter) : undefined;
    const { uri } = textDocument;
    const tableLinks = hasTable && {
      usesTarget: (letter: number) => linkTo("phonolint.showLinkedUses", { uri, position, letter }),
      soundTarget: (symbols: readonly string[]) =>
        linkTo("phonolint.playLinked", { uri, pronunciation: analysis.lexicon.reader.join(symbols) }),
    };
    const focus = analysis.models && letterAt(analysis.models, position);
    const parts = explain(analysis, target.entry, { focus, ruleTarget, explainers, ...tableLinks });
    if (!analysis.models?.rules) {
      parts.push(paragraph(status.state === "learning" ? "Still learning this lexicon’s rules…" : status.message));
    }
    return {
      // An editor keeps a hover while the pointer is in its range, and each letter has its own rule.
      range: target.entry.block.rangeOf(
        hasTable && target.symbol === undefined ? letterSpan(target, position) : target.span,
      ),
      contents: markdown
        ? { kind: MarkupKind.Markdown, value: toMarkdown(parts) }
        : { kind: MarkupKind.PlainText, value: toPlainText(parts) },
    };
  });
  return { hoverProvider: true };
};

function letterSpan({ entry: { block }, span }: Cursor, position: Position): Cursor["span"] {
  const start = Math.min(block.offsetAt(position), span.end - 1);
  return { start, end: start + (/^\P{M}\p{M}*/u.exec(block.text.slice(start))?.[0].length ?? 1) };
}
