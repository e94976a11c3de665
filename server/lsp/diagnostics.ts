import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import { compareByImportance, percent, type Finding } from "../../core";
import type { Document, Feature } from "./workspace";

/** VS Code draws no more squiggles than this in a file, and would choose them by place rather than by weight. */
export const MOST_DIAGNOSTICS = 500;
const MOST_RELATED = 20;

const SEVERITY = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export const diagnostics: Feature = (workspace) => {
  const { connection } = workspace;
  const due = new Set<Document>();
  const publish = (): void => {
    const documents = [...due];
    due.clear();
    for (const { uri, version, session } of documents) {
      // Its findings are of an earlier version, and it will tell of the new ones.
      if (session.reading) continue;
      const shown = session.findings.toSorted(compareByImportance).slice(0, MOST_DIAGNOSTICS);
      void connection.sendDiagnostics({
        uri,
        version,
        diagnostics: shown.map((finding) => toDiagnostic(uri, finding)),
      });
    }
  };
  // Edits that arrive together are published once.
  workspace.on("findingsChanged", (document) => {
    if (due.size === 0) setImmediate(publish);
    due.add(document);
  });
  workspace.on("closed", (document) => {
    due.delete(document);
    void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  });
  return {};
};

export function toDiagnostic(uri: string, finding: Finding): Diagnostic {
  const { block, span, rule, severity, message, score, related = [], members = [] } = finding;
  const places = [
    ...related.map(({ entry, message }) => ({ block: entry.block, span: entry.headwordSpan, message })),
    ...members.slice(1, MOST_RELATED + 1),
  ].filter((place) => place.block.line >= 0);
  return {
    range: block.rangeOf(span),
    severity: SEVERITY[severity],
    source: "phonolint",
    code: rule,
    message: score === undefined ? message : `${message} (${percent(score)} likely wrong)`,
    relatedInformation:
      places.length > 0
        ? places.map((place) => ({ location: { uri, range: place.block.rangeOf(place.span) }, message: place.message }))
        : undefined,
  };
}
