import { MessageType } from "vscode-languageserver";
import {
  compareByImportance,
  fixesOf,
  number,
  percent,
  shortened,
  Tally,
  type Edit,
  Analysis,
  type Fix,
  typedFix,
  type Finding,
  Lexicon,
} from "../../core";
import { applyEdits } from "./edits";
import { placeOf, findingsAt } from "./finding-place";
import { type FindingPlace, type ReviewItem, type ReviewCommands, type Proposal } from "./protocol";
import type { Document, Feature } from "./workspace";
import { answer } from "./requests";
import { MOST_ROWS } from "./entry-list";
import { proposalOf } from "./proposals";

/** Further down, a missing pronunciation is predicted only when its fix is accepted. */
const MOST_PREDICTED = 100;

/** Feeds the Review table, and applies the fixes that it proposes. */
export const review: Feature = (workspace) => {
  answer(workspace, "phonolint/review", ({ uri, expanded = [] }) => {
    const document = workspace.documents.get(uri);
    return document ? reviewItems(document, expanded) : [];
  });

  const fixAll = async ({ decisions }: ReviewCommands["phonolint.fixFindings"]): Promise<number> => {
    const found = findingsAt(
      workspace,
      decisions.map(({ place }) => place),
    );
    if (!found) return 0;
    const { analysis } = found.document.session;
    const edits = new Map<Edit["block"], Edit>();
    let count = 0;
    let refusal: string | undefined;
    found.findings.forEach((finding, i) => {
      const fix = chosenFix(analysis, finding, decisions[i]);
      if (typeof fix === "string") refusal = fix;
      // A line takes one edit. Its other findings are still there afterwards.
      else if (!fix.edits.some(({ block }) => edits.has(block))) {
        for (const edit of fix.edits) edits.set(edit.block, edit);
        count++;
      }
    });
    if (refusal !== undefined) workspace.tell(MessageType.Info, `phonolint: ${refusal}`);
    return count > 0 && (await applyEdits(workspace, found.document, [...edits.values()])) ? count : 0;
  };
  workspace.commands.set("phonolint.fixFindings", fixAll);
  workspace.commands.set(
    "phonolint.fixFinding",
    async (place: FindingPlace) => (await fixAll({ decisions: [{ place }] })) > 0,
  );
  return {};
};

/** Or why there is none. */
function chosenFix(
  analysis: Analysis,
  finding: Finding,
  { fix = 0, pronunciation }: { fix?: number; pronunciation?: string },
): Fix | string {
  if (pronunciation === undefined) return fixesOf(analysis, finding).at(fix) ?? "This finding has no fix to propose.";
  return finding.entry ? typedFix(analysis, finding.entry, pronunciation) : "This line holds no entry to pronounce.";
}

function reviewItems({ uri, session: { analysis, findings } }: Document, expanded: readonly string[]): ReviewItem[] {
  const { lexicon } = analysis;
  const seen = new Tally<string>();
  const itemOf = (finding: Finding, rank: number, group?: string): ReviewItem => {
    const { block, span, entry, members, rule, severity, score, message } = finding;
    const key = `${group === undefined ? "" : "member "}${rule} ${span.start} ${block.text}`;
    seen.add(key);
    const pronunciation = entry ? lexicon.reader.join(entry.symbols) : "";
    const single = entry ? `${entry.headword}  ${slashed(pronunciation)}` : block.text;
    const fixes = rank < MOST_PREDICTED || finding.fixes ? fixesOf(analysis, finding) : [];
    return {
      id: `${seen.count(key)} ${key}`,
      place: placeOf(uri, finding),
      range: block.rangeOf(span),
      lineCount: block.lineCount,
      label: members ? `${number(members.length)} × ${rule}` : shortened(single.trim()),
      severity,
      chance: score === undefined ? undefined : percent(score),
      message,
      fix: fixes.at(0)?.title,
      word: shortened(entry?.headword ?? block.text.trim()),
      pronunciation,
      score,
      proposals: proposalsOf(lexicon, finding, fixes),
      group,
    };
  };
  return findings.toSorted(compareByImportance).flatMap((finding, rank) => {
    const item = itemOf(finding, rank);
    const members = expanded.includes(item.id) ? (finding.members ?? []).slice(0, MOST_ROWS) : [];
    return [item, ...members.map((member, i) => itemOf(member, i, item.id))];
  });
}

/** Of a group, the fix for all its members comes first, shown by what it does to the first of them. */
function proposalsOf(lexicon: Lexicon, { entry, members }: Finding, fixes: readonly Fix[]): Proposal[] {
  const isForAll = (fix: Fix): boolean => members !== undefined && fix.edits.length > 1 && !fix.suggestion;
  const proposals = fixes.map((fix, index): Proposal => {
    const suggestion = isForAll(fix) ? members?.[0].fixes?.at(0)?.suggestion : fix.suggestion;
    if (!entry || !suggestion || !["replace", "add"].includes(suggestion.kind)) return { note: fix.title, fix: index };
    const scope = isForAll(fix) ? `all ${number(members?.length ?? 0)}` : members ? "this entry only" : "";
    const isVariant = suggestion.kind === "add" && entry.symbols.length > 0;
    return {
      ...proposalOf(lexicon, suggestion.symbols, entry.symbols, isVariant ? "as a variant" : scope),
      fix: index,
    };
  });
  return proposals.sort((a, b) => +isForAll(fixes[b.fix ?? 0]) - +isForAll(fixes[a.fix ?? 0]));
}

/** In a proportional font, nothing else tells the phones from the word. */
function slashed(pronunciation: string): string {
  return pronunciation === "" ? "" : `/${pronunciation}/`;
}
