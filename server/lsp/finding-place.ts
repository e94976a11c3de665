import { MessageType } from "vscode-languageserver";
import type { Finding } from "../../core";
import type { FindingPlace } from "./protocol";
import type { Document, Workspace } from "./workspace";

export function placeOf(uri: string, { rule, block, span, members }: Finding): FindingPlace {
  return { uri, rule, line: block.line, offset: span.start, text: block.text, members: members?.length ?? 0 };
}

/** The finding as the user saw it. If it has changed since, they are told so. */
export function findingAt(
  workspace: Workspace,
  place: FindingPlace,
): { document: Document; finding: Finding } | undefined {
  const document = workspace.documents.get(place.uri);
  const finding = document?.session.findings
    .flatMap((each) => [each, ...(each.members ?? [])])
    .find(
      ({ rule, block, span, members = [] }) =>
        block.line === place.line &&
        block.text === place.text &&
        rule === place.rule &&
        span.start === place.offset &&
        members.length === place.members,
    );
  if (document && finding) return { document, finding };
  workspace.tell(MessageType.Warning, "phonolint: The finding has changed since it was shown, so nothing was done.");
  return undefined;
}
