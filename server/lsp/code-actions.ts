import { CodeActionKind, type CodeAction, type Command } from "vscode-languageserver";
import { fixesOf, missingPronunciation, type Finding } from "../../core";
import { toDiagnostic } from "./diagnostics";
import { fixCommand, registerApplyFix } from "./edits";
import { spellingActions } from "./sounds-like";
import { sourceActions, wholesaleFixes } from "./source-actions";
import { verdictActions } from "./verdicts";
import type { Document, Feature } from "./workspace";
import { houseRuleActions } from "./patterns";

/** A selection over many findings would bury the menu. */
const MOST_FINDINGS = 5;

export const codeActions: Feature = (workspace) => {
  const support = workspace.client.textDocument?.codeAction;
  registerApplyFix(workspace);
  workspace.connection.onCodeAction(({ textDocument, range, context }): (CodeAction | Command)[] => {
    const document = workspace.documents.get(textDocument.uri);
    if (document && context.only?.includes(CodeActionKind.Source)) return sourceActions(document);
    if (!document || context.only?.includes(CodeActionKind.QuickFix) === false) return [];
    // Anywhere on the line will do: an entry is one thought.
    const isHere = ({ block }: Finding): boolean =>
      block.line <= range.end.line && range.start.line < block.line + block.lineCount;
    const findings = document.session.findings.flatMap((finding) =>
      isHere(finding) ? [finding] : (finding.members?.filter(isHere) ?? []),
    );
    const isOneLine = range.start.line === range.end.line;
    const actions = isOneLine ? spellingActions(document, range.start.line, findings.length > 0) : [];
    actions.push(...findings.slice(0, MOST_FINDINGS).flatMap((finding) => actionsFor(document, finding)));
    actions.push(...wholesaleFixes(document, findings));
    actions.push(...houseRuleActions(document, findings));
    actions.push(...verdictActions(document, findings.slice(0, MOST_FINDINGS), range.start.line));
    if (!context.only && document.session.refusal === undefined) {
      const offered = new Set(actions.map(({ title }) => title));
      actions.push(...sourceActions(document).filter(({ title }) => !offered.has(title)));
    }
    if (!support?.codeActionLiteralSupport) return actions.flatMap(({ command }) => command ?? []);
    return actions.filter(({ disabled }) => !disabled || support.disabledSupport);
  });
  return {
    codeActionProvider: support?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Source] }
      : true,
  };
};

function actionsFor({ uri, session }: Document, finding: Finding): CodeAction[] {
  const { analysis, status } = session;
  const fixes = fixesOf(analysis, finding);
  const shared = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(uri, finding)] };
  if (fixes.length === 0 && finding.rule === missingPronunciation.name && finding.entry) {
    const obstacle = analysis.models?.predict(finding.entry.headword, 1).obstacle;
    const waiting = status.state === "learning" ? "phonolint is still learning this lexicon." : status.message;
    const reason = obstacle === undefined ? waiting : `No prediction: ${obstacle}.`;
    return [{ ...shared, title: "Predict the pronunciation", disabled: { reason } }];
  }
  return fixes.map((fix, i) => ({ ...shared, title: fix.title, isPreferred: i === 0, command: fixCommand(uri, fix) }));
}
