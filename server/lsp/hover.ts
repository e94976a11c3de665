import { MarkupKind, type Hover } from "vscode-languageserver";
import { cursorAt, explain, paragraph, toMarkdown, toPlainText } from "../../core";
import { ruleLink } from "./rule-documents";
import type { Feature } from "./workspace";

export const hover: Feature = (workspace) => {
  const { connection, client, hasViews } = workspace;
  const markdown = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  connection.onHover(({ textDocument, position }): Hover | null => {
    const session = workspace.documentAt(textDocument.uri, position.line)?.session;
    const target = session && session.refusal === undefined ? cursorAt(session.analysis.lexicon, position) : undefined;
    if (!session || !target) return null;
    const { analysis, status, explainers } = session;
    // Only phonolint's own extension follows a command link.
    const ruleTarget = hasViews ? (letter: number) => ruleLink(textDocument.uri, position, letter) : undefined;
    const parts = explain(analysis, target.entry, { focus: target.symbol, ruleTarget, explainers });
    if (!analysis.models?.rules) {
      parts.push(paragraph(status.state === "learning" ? "Still learning this lexicon’s rules…" : status.message));
    }
    return {
      range: target.entry.block.rangeOf(target.span),
      contents: markdown
        ? { kind: MarkupKind.Markdown, value: toMarkdown(parts) }
        : { kind: MarkupKind.PlainText, value: toPlainText(parts) },
    };
  });
  return { hoverProvider: true };
};
