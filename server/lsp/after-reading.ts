import { setTimeout as wait } from "node:timers/promises";
import { Message, type MessageStrategy } from "vscode-languageserver/node";
import type { Workspace } from "./workspace";

/** A user is waiting for these as they type. Their handlers ask `Workspace.documentAt`, and may answer nothing. */
const URGENT = new Set(["textDocument/hover", "textDocument/completion", "textDocument/inlineCompletion"]);
const MOST_URGENT_WAIT_MS = 40;

/** Holds a request back while a large edit is being read, so that no answer or edit is made for an earlier text. */
export function afterReading(workspace: () => Workspace | undefined): MessageStrategy {
  const readings = (uri?: string): Promise<void>[] =>
    [...(workspace()?.documents.values() ?? [])]
      .filter((document) => uri === undefined || document.uri === uri)
      .flatMap(({ session }) => session.reading ?? []);
  const allRead = async (uri?: string): Promise<void> => {
    while (readings(uri).length > 0) await Promise.all(readings(uri));
  };
  return {
    handleMessage(message, next): ReturnType<typeof next> {
      if (!Message.isRequest(message)) return next(message);
      const uri = (message.params as { textDocument?: { uri?: string } } | undefined)?.textDocument?.uri;
      if (readings(uri).length === 0) return next(message);
      const ready = URGENT.has(message.method) ? Promise.race([allRead(uri), wait(MOST_URGENT_WAIT_MS)]) : allRead(uri);
      return ready.then(() => next(message));
    },
  };
}
