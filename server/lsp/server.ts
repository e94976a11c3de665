import { createConnection, TextDocumentSyncKind, type InitializeResult } from "vscode-languageserver/node";
import { version } from "../../package.json";
import { addWords } from "./add-words";
import { afterReading } from "./after-reading";
import { logBugs } from "./bug-log";
import { codeActions } from "./code-actions";
import { completion } from "./completion";
import { diagnostics } from "./diagnostics";
import { encodingGuard } from "./encoding-guard";
import { hover } from "./hover";
import { inlayHints } from "./inlay-hints";
import { learnFromOffer } from "./learn-from-offer";
import { listing } from "./listing";
import { renames } from "./renames";
import { report } from "./report";
import { review } from "./review";
import { ruleDocuments } from "./rule-documents";
import { ruleReferences } from "./rule-references";
import { soundsLike } from "./sounds-like";
import { status } from "./status";
import { symbols } from "./symbols";
import { tidy } from "./tidy";
import { transcribe } from "./transcribe";
import { verdicts } from "./verdicts";
import { Workspace, type Feature } from "./workspace";
import { patterns } from "./patterns";
import { proposals } from "./proposals";

const features: readonly Feature[] = [
  diagnostics,
  status,
  hover,
  ruleDocuments,
  ruleReferences,
  symbols,
  inlayHints,
  codeActions,
  review,
  verdicts,
  renames,
  encodingGuard,
  listing,
  completion,
  addWords,
  tidy,
  learnFromOffer,
  report,
  transcribe,
  soundsLike,
  patterns,
  proposals,
];

/** The transport is the one that the process's arguments name. */
export function serve(): void {
  let workspace: Workspace | undefined;
  const connection = createConnection({ messageStrategy: afterReading(() => workspace) });
  const reportBug = logBugs(connection);
  connection.onInitialize((params): InitializeResult => {
    workspace = new Workspace(connection, params, reportBug);
    const capabilities: InitializeResult["capabilities"] = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    };
    for (const feature of features) {
      const added = feature(workspace);
      // Several features have a part in `workspace`.
      Object.assign(capabilities, added, { workspace: { ...capabilities.workspace, ...added.workspace } });
    }
    capabilities.executeCommandProvider = { commands: [...workspace.commands.keys()] };
    return { capabilities, serverInfo: { name: "phonolint", version } };
  });
  connection.listen();
}
