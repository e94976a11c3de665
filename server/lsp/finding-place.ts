import { MessageType } from "vscode-languageserver";
import type { Finding } from "../../core";
import type { FindingPlace } from "./protocol";
import type { Document, Workspace } from "./workspace";

export function placeOf(uri: string, { rule, block, span, members }: Finding): FindingPlace {
  return { uri, rule, line: block.line, offset: span.start, text: block.text, members: members?.length ?? 0 };
}

/** Findings of one lexicon as the user saw them. If any has changed since, they are told so. */
export function findingsAt(
  workspace: Workspace,
  places: readonly FindingPlace[],
): { document: Document; findings: Finding[] } | undefined {
  const document = workspace.documents.get(places.at(0)?.uri ?? "");
  const lines = new Set(places.map(({ line }) => line));
  const keyOf = ({ line, offset, members, rule, text }: FindingPlace): string =>
    [line, offset, members, rule, text].join(" ");
  const near = (document?.session.findings ?? [])
    .flatMap((each) => [each, ...(each.members ?? [])])
    .filter(({ block }) => lines.has(block.line));
  const byPlace = new Map(near.reverse().map((finding) => [keyOf(placeOf("", finding)), finding]));
  const findings = places.flatMap((place) => byPlace.get(keyOf(place)) ?? []);
  if (document && findings.length === places.length) return { document, findings };
  workspace.tell(MessageType.Warning, "phonolint: The finding has changed since it was shown, so nothing was done.");
  return undefined;
}
