import { commands, Disposable, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { Table, uriOf } from "./table/table";
import type { LinkedCommands } from "../server/lsp/protocol";
import { askServer } from "./language-client";
import { entrySheet } from "./table/entry-sheet";
import { lexiconCommand, showingFailure } from "./lexicon-command";

/** What the links of a hover do: play a pronunciation, and list a rule's followers and exceptions. */
export function registerHoverLinks(client: LanguageClient, table: Table): Disposable {
  const showUses = async (params: LinkedCommands["phonolint.showLinkedUses"]): Promise<void> => {
    const document = workspace.textDocuments.find((each) => uriOf(each) === params.uri);
    const uses = await askServer(client, "phonolint/ruleUses", params);
    if (document) await table.show(entrySheet("Rule", document, uses));
  };
  return Disposable.from(
    linked("phonolint.playLinked", ({ uri, pronunciation }) => table.play(uri, pronunciation)),
    linked("phonolint.showLinkedUses", showUses),
    lexiconCommand("phonolint.showRuleUses", ({ document, selection }) =>
      showUses({ uri: uriOf(document), position: client.code2ProtocolConverter.asPosition(selection.active) }),
    ),
  );
}

function linked<Name extends keyof LinkedCommands>(
  name: Name,
  run: (argument: LinkedCommands[Name]) => Promise<void>,
): Disposable {
  return commands.registerCommand(name, (encoded: string) =>
    showingFailure(() => run(JSON.parse(Buffer.from(encoded, "base64url").toString()) as LinkedCommands[Name])),
  );
}
