import { setTimeout as delay } from "node:timers/promises";
import { MessageType } from "vscode-languageserver";
import { InputError, type Analysis } from "../../core";
import { inSteps } from "../engine/steps";
import type { AddingCommands } from "./protocol";
import type { Document, Workspace } from "./workspace";

const POLL_MS = 100;

/** Registers a command on an open lexicon. One that is refused tells the user why, and answers `null`. */
export function lexiconCommand<Name extends keyof AddingCommands>(
  workspace: Workspace,
  name: Name,
  run: (
    document: Document,
    argument: AddingCommands[Name]["argument"],
    signal: AbortSignal,
  ) => Promise<AddingCommands[Name]["result"]>,
): void {
  workspace.commands.set(name, async (argument: AddingCommands[Name]["argument"] | undefined, signal) => {
    try {
      const document = argument && workspace.documents.get(argument.uri);
      if (!document) throw new InputError("Open a lexicon first.");
      if (document.session.refusal !== undefined) throw new InputError(document.session.refusal);
      return await run(document, argument, signal);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      workspace.tell(MessageType.Warning, `phonolint: ${error.message}`);
      return null;
    }
  });
}

/** Waits until the lexicon can predict, or it is clear that it never will. */
export async function whenLearned({ documents }: Workspace, document: Document, signal?: AbortSignal): Promise<void> {
  const { session, uri } = document;
  while (!session.analysis.models && session.status.state === "learning" && documents.get(uri) === document) {
    await delay(POLL_MS, undefined, { signal });
  }
}

/** Waits until the lexicon can predict, and runs the work in slices. */
export async function predictInSteps<Result>(
  workspace: Workspace,
  document: Document,
  work: (analysis: Analysis) => Generator<void, Result>,
  signal: AbortSignal,
): Promise<Result> {
  await whenLearned(workspace, document, signal);
  const { analysis, status } = document.session;
  if (!analysis.models && !analysis.lexicon.options.voice)
    throw new InputError(`Nothing can be predicted. ${status.message}`);
  const { version } = document;
  const result = await inSteps(work(analysis), signal);
  signal.throwIfAborted();
  if (document.version !== version) throw new InputError("The lexicon was edited meanwhile, so nothing was changed.");
  return result as Result;
}

export function refuse(reason: string): never {
  throw new InputError(reason);
}
