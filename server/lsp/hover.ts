import { MarkupKind, type Hover } from "vscode-languageserver";
import { explain } from "../../core/explain";
import { paragraph, toMarkdown, toPlainText } from "../../core/passages";
import { targetAt } from "../../core/target";
import { ruleLink } from "./rule-documents";
import type { Feature } from "./workspace";

export const hover: Feature = (workspace) => {
  const { connection, client, hasViews } = workspace;
  const markdown = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  connection.onHover(({ textDocument, position }): Hover | null => {
    const session = workspace.documentAt(textDocument.uri, position.line)?.session;
    const target = session && session.refusal === undefined ? targetAt(session.analysis.lexicon, position) : undefined;
    if (!session || !target) return null;
    const { analysis, status, reasoners } = session;
    // Only phonolint's own extension follows a command link.
    const ruleTarget = hasViews ? (letter: number) => ruleLink(textDocument.uri, position, letter) : undefined;
    const passages = explain(analysis, target.entry, target.symbol, ruleTarget, reasoners);
    if (!analysis.learned?.rules) {
      passages.push(paragraph(status.state === "learning" ? "Still learning this lexicon’s rules…" : status.message));
    }
    return {
      range: target.entry.block.rangeOf(target.span),
      contents: markdown
        ? { kind: MarkupKind.Markdown, value: toMarkdown(passages) }
        : { kind: MarkupKind.PlainText, value: toPlainText(passages) },
    };
  });
  return { hoverProvider: true };
};
