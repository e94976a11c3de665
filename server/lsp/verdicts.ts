import { CodeActionKind, MessageType, type CodeAction } from "vscode-languageserver";
import { InputError, isAboutEntry, number, verdictsAgainst, type Finding, type Verdict } from "../../core";
import { pathAfter } from "../engine/rename";
import { changeVerdicts } from "../engine/reviewed-file";
import { toDiagnostic } from "./diagnostics";
import { placeOf, findingsAt } from "./finding-place";
import { type FindingPlace, type ReviewCommands } from "./protocol";
import { pathOf } from "./settings";
import type { Document, Feature } from "./workspace";

const DISMISS = "phonolint.dismissFinding";
const WITHDRAW = "phonolint.withdrawVerdicts";
const WITHDRAW_LAST = "phonolint.withdrawLastVerdict";

/** The commands that change `FILE.reviewed`. Each answers whether it did. */
export const verdicts: Feature = (workspace) => {
  /** What each dismissal added, by path. It outlives a document, which closes whenever its tab does. */
  const histories = new Map<string, Verdict[][]>();
  const historyOf = (uri: string): Verdict[][] => histories.get(pathOf(uri) ?? uri) ?? [];
  workspace.on("renamed", (rename) => {
    for (const [path, history] of [...histories]) {
      histories.delete(path);
      histories.set(pathAfter(rename, path), history);
    }
  });
  const decline = (type: MessageType, message: string): void => workspace.tell(type, `phonolint: ${message}`);
  const store = async (uri: string, change: "add" | "remove", wanted: Verdict[]): Promise<Verdict[] | undefined> => {
    const path = pathOf(uri);
    try {
      if (path === undefined) throw new InputError("Save the lexicon first: verdicts are kept beside it.");
      const changed = await changeVerdicts(path, change, wanted);
      const document = workspace.documents.get(uri);
      if (document) await workspace.configure(document);
      return changed;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      decline(MessageType.Error, error.message);
      return undefined;
    }
  };

  const dismissAll = async ({ places }: ReviewCommands["phonolint.dismissFindings"]): Promise<number> => {
    const found = findingsAt(workspace, places);
    if (!found) return 0;
    const { uri, session } = found.document;
    const wanted = found.findings
      .map((finding) => verdictsAgainst(session.analysis.lexicon, finding))
      .filter(({ length }) => length > 0);
    if (wanted.length < places.length)
      decline(MessageType.Info, "An entry needs a pronunciation before it can be right.");
    const added = wanted.length > 0 && (await store(uri, "add", wanted.flat()));
    if (added && added.length > 0) histories.set(pathOf(uri) ?? uri, [...historyOf(uri), added]);
    return added ? wanted.length : 0;
  };
  workspace.commands.set("phonolint.dismissFindings", dismissAll);
  workspace.commands.set(DISMISS, async (place: FindingPlace) => (await dismissAll({ places: [place] })) > 0);

  workspace.commands.set(WITHDRAW, async ({ uri, verdicts }: { uri: string; verdicts: Verdict[] }) =>
    Boolean(await store(uri, "remove", verdicts)),
  );
  workspace.commands.set(WITHDRAW_LAST, async ({ uri }: { uri: string }): Promise<boolean> => {
    const last = historyOf(uri).pop();
    if (!last) decline(MessageType.Info, "There is no verdict to undo. Older ones have a quick fix on their entry.");
    else if (await store(uri, "remove", last)) return true;
    else historyOf(uri).push(last);
    return false;
  });
  return {};
};

/** Dismisses each of the findings on a line, or the group that it is in; or withdraws the verdicts on that line. */
export function verdictActions({ uri, session, settings }: Document, here: Finding[], line: number): CodeAction[] {
  if (pathOf(uri) === undefined) return [];
  const { lexicon } = session.analysis;
  const singles = here.map((finding) => finding.members?.[0] ?? finding);
  const groups = session.findings.filter(({ members }) => members?.some((member) => singles.includes(member)));
  const dismissible = [...singles.filter((finding) => verdictsAgainst(lexicon, finding).length > 0), ...groups];
  const actions = dismissible.map((finding) => ({
    ...action(titleOf(finding), DISMISS, placeOf(uri, finding)),
    diagnostics: [toDiagnostic(uri, finding)],
  }));
  const standing = settings.verdicts.on(lexicon, lexicon.blockAt(line));
  const withdrawal = action("Withdraw the verdict on this entry", WITHDRAW, { uri, verdicts: standing });
  return standing.length > 0 ? [...actions, withdrawal] : actions;
}

function action(title: string, command: string, argument: object): CodeAction {
  return { title, kind: CodeActionKind.QuickFix, command: { title, command, arguments: [argument] } };
}

function titleOf(finding: Finding): string {
  const { members, rule, score } = finding;
  if (members) return `Dismiss ${rule} for all ${number(members.length)}`;
  const claim = `This ${isAboutEntry(finding) ? "entry" : "line"} is right`;
  return score === undefined ? `${claim}: dismiss ${rule}` : claim;
}
