import { MessageType } from "vscode-languageserver";
import { compareByImportance, fixesOf, number, percent, shortened, Tally } from "../../core";
import { applyEdits } from "./edits";
import { findingAt, placeOf } from "./finding-place";
import type { FindingPlace, ReviewItem } from "./protocol";
import type { Document, Feature } from "./workspace";

/** Further down, a missing pronunciation is predicted only when its fix is accepted. */
const MOST_PREDICTED = 100;

/** Feeds the Review view, and applies the fix that it proposes. */
export const review: Feature = (workspace) => {
  workspace.connection.onRequest("phonolint/review", ({ uri }: { uri: string }): ReviewItem[] => {
    const document = workspace.documents.get(uri);
    return document ? reviewItems(document) : [];
  });
  workspace.commands.set("phonolint.fixFinding", async (place: FindingPlace): Promise<boolean> => {
    const found = findingAt(workspace, place);
    if (!found) return false;
    const fix = fixesOf(found.document.session.analysis, found.finding).at(0);
    if (!fix) workspace.tell(MessageType.Info, "phonolint: This finding has no fix to propose.");
    return fix !== undefined && applyEdits(workspace, found.document, fix.edits);
  });
  return {};
};

function reviewItems({ uri, session: { analysis, findings } }: Document): ReviewItem[] {
  const seen = new Tally<string>();
  return findings.toSorted(compareByImportance).map((finding, rank) => {
    const { block, span, entry, members, rule, severity, score, message } = finding;
    const key = `${rule} ${span.start} ${block.text}`;
    seen.add(key);
    const single = entry ? `${entry.headword}  ${slashed(analysis.lexicon.reader.join(entry.symbols))}` : block.text;
    const fixes = rank < MOST_PREDICTED ? fixesOf(analysis, finding) : finding.fixes;
    return {
      id: `${seen.count(key)} ${key}`,
      place: placeOf(uri, finding),
      range: block.rangeOf(span),
      lineCount: block.lineCount,
      label: members ? `${number(members.length)} × ${rule}` : shortened(single.trim()),
      severity,
      chance: score === undefined ? undefined : percent(score),
      message,
      fix: fixes?.at(0)?.title,
    };
  });
}

/** In a proportional font, nothing else tells the phones from the word. */
function slashed(pronunciation: string): string {
  return pronunciation === "" ? "" : `/${pronunciation}/`;
}
