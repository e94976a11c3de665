import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { reportPage } from "../engine/report";
import type { ReportCommand } from "./protocol";
import { pathOf } from "./settings";
import type { Document, Feature, Workspace } from "./workspace";

type Argument = ReportCommand["argument"] | undefined;

const COMMAND: ReportCommand["command"] = "phonolint.report";

/** Answers with the report on an open lexicon, saved or not. An editor without a view of its own opens a browser. */
export const report: Feature = (workspace) => {
  workspace.commands.set(COMMAND, async (argument: Argument, signal): Promise<ReportCommand["result"]> => {
    const { uri, session } = await onceLearned(workspace, argument?.uri ?? "");
    signal.throwIfAborted();
    const { analysis, findings, status, refusal } = session;
    // The refusal itself may quote the file, and editors make links of what an error says.
    if (refusal !== undefined) throw new ResponseError(LSPErrorCodes.RequestFailed, "This file is no lexicon.");
    const name = basename(pathOf(uri) ?? uri.replace(/^untitled:/, ""));
    const caveat = status.state === "ready" ? undefined : status.message;
    const html = await reportPage({ name, analysis, findings, caveat }, workspace.pool.runner(signal));
    if (!workspace.hasViews && workspace.client.window?.showDocument?.support) {
      const path = join(mkdtempSync(join(tmpdir(), "phonolint-")), "report.html");
      writeFileSync(path, html);
      await workspace.connection.window.showDocument({ uri: pathToFileURL(path).href, external: true });
    }
    return { name, html };
  });
  return {};
};

function onceLearned(workspace: Workspace, uri: string): Promise<Document> {
  const events = ["statusChanged", "findingsChanged", "closed"] as const;
  return new Promise((resolve, reject) => {
    const look = (): void => {
      const document = workspace.documents.get(uri);
      if (document?.session.status.state === "learning") return;
      for (const event of events) workspace.off(event, look);
      if (document) resolve(document);
      else reject(new ResponseError(LSPErrorCodes.RequestFailed, "Open a lexicon to see its report."));
    };
    for (const event of events) workspace.on(event, look);
    look();
  });
}
