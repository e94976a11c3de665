import { LSPErrorCodes, ResponseError } from "vscode-languageserver/node";
import { refuse } from "./lexicon-command";
import type { ClientRequests, LinkedCommands } from "./protocol";
import { Workspace, type Document } from "./workspace";
import { InputError } from "../../core";

/** Answers one of the requests that phonolint adds to LSP. Bad input fails the request with its message. */
export function answer<Method extends keyof ClientRequests>(
  { connection }: Workspace,
  method: Method,
  handler: (
    params: ClientRequests[Method]["params"],
  ) => ClientRequests[Method]["result"] | Promise<ClientRequests[Method]["result"]>,
): void {
  connection.onRequest(method, async (params: ClientRequests[Method]["params"]): Promise<unknown> => {
    try {
      return await handler(params);
    } catch (error) {
      throw error instanceof InputError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    }
  });
}

export function lexiconAt({ documents }: Workspace, uri: string): Document {
  const document = documents.get(uri) ?? refuse("Open a lexicon first.");
  return document.session.refusal === undefined ? document : refuse(document.session.refusal);
}

/** The target of a hover's link to one of the client's commands. */
export function linkTo<Name extends keyof LinkedCommands>(name: Name, argument: LinkedCommands[Name]): string {
  return `command:${name}?%22${Buffer.from(JSON.stringify(argument)).toString("base64url")}%22`;
}
