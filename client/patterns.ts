import {
  Disposable,
  InputBoxValidationSeverity,
  Range,
  window,
  workspace,
  WorkspaceEdit,
  type InputBoxValidationMessage,
  type TextDocument,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { Table, uriOf } from "./table/table";
import { lexiconCommand } from "./lexicon-command";
import type { EntryList, ClientRequests } from "../server/lsp/protocol";
import { askServer } from "./language-client";
import { entrySheet } from "./table/entry-sheet";
import { plainCause, plainLabel, plainText } from "./plain-text";

/** "Find by Pattern…" and "Rewrite by Rule…". */
export function registerPatternCommands(client: LanguageClient, table: Table): Disposable {
  return Disposable.from(
    lexiconCommand("phonolint.findByPattern", async ({ document }) => {
      const uri = uriOf(document);
      const find = (phones?: string, word?: string): Promise<EntryList> =>
        askServer(client, "phonolint/find", { uri, phones, word });
      const found = await ask(
        "Find by Pattern",
        "Phones, such as “[voiceless] Z #”. Leave it empty to search by spelling alone.",
        find,
      );
      if (found) await table.show(entrySheet("Matches", document, found));
    }),
    lexiconCommand("phonolint.rewriteByRule", async ({ document }) => {
      const uri = uriOf(document);
      const result = await ask("Rewrite by Rule", "A rule, such as “Z -> S / [voiceless] _ #”.", (rule = "", word) =>
        askServer(client, "phonolint/rewrite", { uri, rule, word }),
      );
      if (result) await preview(client, document, result);
    }),
  );
}

/** Asks for a pattern and then for the words. Each box shows the count, or the fault, as it is typed. */
async function ask<Result extends { summary: string }>(
  title: string,
  prompt: string,
  run: (pattern?: string, word?: string) => Promise<Result>,
): Promise<Result | undefined> {
  const check = (attempt: Promise<Result>): Promise<InputBoxValidationMessage | string> =>
    attempt.then(
      ({ summary }) => ({ message: inBox(summary), severity: InputBoxValidationSeverity.Info }),
      (error: unknown) => inBox(plainCause(error)),
    );
  const given = (text: string): string | undefined => text.trim() || undefined;
  const pattern = await window.showInputBox({
    title,
    prompt,
    validateInput: (text) => (text.trim() ? check(run(text)) : undefined),
  });
  if (pattern === undefined) return undefined;
  const word = await window.showInputBox({
    title,
    prompt: "Only in the words that match a regular expression, such as “s$”. Leave it empty for all.",
    validateInput: (text) => (text.trim() ? check(run(given(pattern), text)) : undefined),
  });
  return word === undefined ? undefined : run(given(pattern), given(word));
}

/** A box would run the lines that point into a faulty pattern together. The first line has the column. */
function inBox(text: string): string {
  return plainLabel(plainText(text.replace(/:\n[^]*/, ".")));
}

async function preview(
  client: LanguageClient,
  document: TextDocument,
  { edits, summary, version }: ClientRequests["phonolint/rewrite"]["result"],
): Promise<void> {
  if (document.version !== version) throw new Error("The lexicon was edited meanwhile, so nothing was changed.");
  if (edits.length === 0) throw new Error(summary);
  const edit = new WorkspaceEdit();
  for (const { range, newText } of edits)
    edit.replace(document.uri, client.protocol2CodeConverter.asRange(range), newText, {
      label: summary,
      needsConfirmation: false,
    });
  // VS Code previews only if an edit needs confirming, and leaves such an edit unticked. This one changes nothing.
  edit.replace(document.uri, new Range(document.lineCount, 0, document.lineCount, 0), "", {
    label: "End of the changes",
    needsConfirmation: true,
  });
  await workspace.applyEdit(edit, { isRefactoring: true });
}
