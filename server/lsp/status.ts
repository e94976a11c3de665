import { MessageType, type WorkDoneProgressServerReporter } from "vscode-languageserver";
import { MOST_DIAGNOSTICS } from "./diagnostics";
import type { Document, Feature, Workspace } from "./workspace";

/** Tells the user how learning is going: through phonolint's own notification, or else as standard progress. */
export const status: Feature = (workspace) => {
  const report = workspace.hasViews ? ownStatus(workspace) : standardStatus(workspace);
  workspace.on("statusChanged", report);
  workspace.on("findingsChanged", (document) => setImmediate(report, document));
  return {};
};

function ownStatus(workspace: Workspace): (document: Document) => void {
  return ({ uri, session }) => {
    if (!workspace.documents.has(uri)) return;
    const findings = session.findingCount;
    const heldBack = Math.max(0, findings - MOST_DIAGNOSTICS);
    const reading = session.refusal === undefined ? session.analysis.lexicon.description : undefined;
    const entries = session.analysis.lexicon.entryCount;
    const { couldTrainBest } = session;
    workspace.notify("phonolint/status", {
      uri,
      ...session.status,
      entries,
      findings,
      heldBack,
      reading,
      couldTrainBest,
    });
  };
}

function standardStatus(workspace: Workspace): (document: Document) => void {
  const reporters = new Map<Document, Promise<WorkDoneProgressServerReporter | undefined>>();
  const told = new WeakSet<Document>();
  const finish = (document: Document): void => {
    void reporters.get(document)?.then((reporter) => reporter?.done());
    reporters.delete(document);
  };
  const begin = async (): Promise<WorkDoneProgressServerReporter | undefined> => {
    const reporter = await workspace.connection.window.createWorkDoneProgress().catch(() => undefined);
    reporter?.begin("phonolint", 0);
    return reporter;
  };
  workspace.on("closed", finish);
  return (document) => {
    if (workspace.documents.get(document.uri) !== document) return;
    const { state, message, progress } = document.session.status;
    if (state === "learning") {
      if (!reporters.has(document)) reporters.set(document, begin());
      void reporters.get(document)?.then((reporter) => reporter?.report(Math.round(100 * progress), message));
      return;
    }
    finish(document);
    const heldBack = document.session.findingCount - MOST_DIAGNOSTICS;
    if (told.has(document) || (state === "ready" && heldBack <= 0)) return;
    told.add(document);
    const news =
      state === "ready" ? `${heldBack} more findings are not shown; \`phonolint check\` lists all.` : message;
    workspace.tell(state === "failed" ? MessageType.Warning : MessageType.Info, `phonolint: ${news}`);
  };
}
