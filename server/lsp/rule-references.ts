import { MessageType, type Location, type TextDocumentPositionParams } from "vscode-languageserver";
import { counted, number, rangeOfUse, traceAt, usesOf, type Use, symbolsOfUse } from "../../core";
import type { Feature, Workspace } from "./workspace";
import { answer, lexiconAt } from "./requests";
import type { ClientRequests, EntryList, ListedEntry } from "./protocol";
import { refuse } from "./lexicon-command";
import { listedEntry } from "./entry-list";

/** Of followers, and of exceptions. A default rule can have tens of thousands, which no list shows usefully. */
export const MOST_USES = 1000;

/**
 * References are a rule's exceptions and followers. A list of places cannot tell them apart, so implementations are
 * the exceptions alone.
 */
export const ruleReferences: Feature = (workspace) => {
  workspace.connection.onReferences((params) => locate(workspace, params, true));
  workspace.connection.onImplementation((params) => locate(workspace, params, false));
  answer(workspace, "phonolint/ruleUses", (params) => listUses(workspace, params));
  return { referencesProvider: true, implementationProvider: true };
};

function locate(
  workspace: Workspace,
  { textDocument: { uri }, position }: TextDocumentPositionParams,
  withFollowers: boolean,
): Location[] {
  const models = workspace.documents.get(uri)?.session.analysis.models;
  const trace = models && traceAt(models, position);
  if (!trace) return [];
  // A rule made for this word alone would list only the word. It is an exception to the rule that the others follow.
  const { rule } = trace.heldOut ?? trace.fired;
  const { followers, exceptions } = usesOf(models, rule);
  const groups = withFollowers ? [exceptions, followers] : [exceptions];
  if (groups.some(({ length }) => length > MOST_USES)) {
    const counts = `applies ${counted(followers.length, "time")} and has ${counted(exceptions.length, "exception")}`;
    const cut = `Of each kind, at most the nearest ${number(MOST_USES)} are listed.`;
    workspace.tell(MessageType.Info, `phonolint: ${models.formatter.ruleNotation(rule)} ${counts}. ${cut}`);
  }
  return groups.flatMap((uses) => around(uses, position.line)).map((use) => ({ uri, range: rangeOfUse(models, use) }));
}

function around(uses: readonly Use[], line: number): readonly Use[] {
  const here = uses.findLastIndex(({ entry }) => entry.block.line < line) + 1;
  const start = Math.max(0, Math.min(here - MOST_USES / 2, uses.length - MOST_USES));
  return uses.slice(start, start + MOST_USES);
}

function listUses(
  workspace: Workspace,
  { uri, position, letter }: ClientRequests["phonolint/ruleUses"]["params"],
): EntryList {
  const models = lexiconAt(workspace, uri).session.analysis.models ?? refuse("The rules are not learned yet.");
  const trace = traceAt(models, position, letter) ?? refuse("Put the cursor on a letter or a phone of an entry.");
  const { rule } = trace.heldOut ?? trace.fired;
  const { followers, exceptions } = usesOf(models, rule);
  const rows = (uses: readonly Use[], kind: string): ListedEntry[] =>
    around(uses, position.line).map((use) => listedEntry(models.lexicon, use.entry, kind, symbolsOfUse(models, use)));
  return {
    summary: `${models.formatter.ruleInWords(rule)}: ${counted(followers.length, "follower")}, ${counted(exceptions.length, "exception")}.`,
    entries: [...rows(exceptions, "exception"), ...rows(followers, "follows the rule")],
    count: followers.length + exceptions.length,
  };
}
