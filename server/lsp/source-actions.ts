import { CodeActionKind, type CodeAction } from "vscode-languageserver";
import { missingPronunciation, unsorted, type Finding } from "../../core";
import type { AddingCommands } from "./protocol";
import type { Document } from "./workspace";

const ACTIONS: readonly { title: string; command: keyof AddingCommands; rule: string }[] = [
  { title: "Predict all missing pronunciations", command: "phonolint.fillBareWords", rule: missingPronunciation.name },
  { title: "Sort entries", command: "phonolint.sortLexicon", rule: unsorted.name },
];

/** What can be done to the whole file. */
export function sourceActions(
  { uri }: Document,
  kind: string = CodeActionKind.Source,
  actions = ACTIONS,
): CodeAction[] {
  return actions.map(({ title, command }) => ({ title, kind, command: { title, command, arguments: [{ uri }] } }));
}

/** The same as quick fixes, where they mend a finding at the cursor and others like it. */
export function wholesaleFixes(document: Document, here: readonly Finding[]): CodeAction[] {
  const fitting = ACTIONS.filter(({ rule }) => {
    if (!here.some((finding) => finding.rule === rule)) return false;
    const alike = document.session.findings.filter((finding) => finding.rule === rule);
    return alike.length > 1 || alike.some(({ members }) => members);
  });
  return sourceActions(document, CodeActionKind.QuickFix, fitting);
}
