import type { Block, Edit } from "../formats/block";
import { appendTo } from "../support/tally";
import { listed, number, shortened } from "../support/wording";
import { compareByPlace, type Finding, type Fix } from "./finding";

/** Fewer findings than this are quicker read one by one. */
export const LEAST_GROUP = 25;

/** Turns the many findings that share a trait into one. Those in a block that `standsAlone` are never absorbed. */
export function groupFindings(findings: readonly Finding[], standsAlone: (block: Block) => boolean): Finding[] {
  const result: Finding[] = [];
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (finding.trait === undefined || standsAlone(finding.block)) result.push(finding);
    else appendTo(groups, `${finding.rule} ${finding.trait}`, finding);
  }
  for (const members of groups.values()) {
    if (members.length < LEAST_GROUP) result.push(...members);
    else result.push(summarize(members.sort(compareByPlace)));
  }
  return result.sort(compareByPlace);
}

function summarize(members: readonly Finding[]): Finding {
  const [first] = members;
  const spread = [1, 2, 3].map((quarter) => members[Math.floor((quarter * members.length) / 4)]);
  const examples = spread.map(({ entry, block }) =>
    entry ? shortened(entry.headword) : `line ${number(block.line + 1)}`,
  );
  const count = number(new Set(members.map(({ entry, block }) => entry ?? block)).size);
  const message = `${count} ${first.entry ? "entries" : "lines"} ${first.trait ?? ""}, such as ${listed(examples)}. The first: ${first.message}`;
  return { ...first, message, members, fixes: [...fixAll(members), ...(first.fixes ?? [])] };
}

function fixAll(members: readonly Finding[]): Fix[] {
  const fixes: Fix[] = [];
  for (const [i, member] of members.entries()) {
    // A block takes one edit.
    if (member.block === members[i - 1]?.block) continue;
    const fix = member.fixes?.find(({ safe }) => safe);
    if (!fix) return [];
    fixes.push(fix);
  }
  return [{ title: `Fix all ${number(members.length)}`, edits: editsOfAll(fixes), safe: true }];
}

/** Two edits of one block cannot both apply; the other is reported again afterwards. */
export function editsOfAll(fixes: readonly Fix[]): Edit[] {
  return [...new Map(fixes.flatMap((fix) => fix.edits.map((edit) => [edit.block, edit] as const))).values()];
}
