import { compareByPlace, type Finding } from "../checks/finding";
import { editsOfAll } from "../checks/grouping";
import type { Entry } from "../formats/block";
import { listed } from "../support/wording";
import type { Judgement } from "./judgement";
import { appendTo } from "../support/tally";

const MOST_NAMED = 3;

/** One finding for each error, with the forms that repeat it as members. `judgements` are best first. */
export function groupFamilies(
  judgements: readonly Judgement[],
  formsOf: (judgement: Judgement) => Judgement[],
): Finding[] {
  const taken = new Set<Entry>();
  const spans = new Map<Finding["block"], Finding["span"][]>();
  return judgements.flatMap((judgement): Finding[] => {
    const { finding, errorKey } = judgement;
    const { block, span } = finding;
    const earlier = spans.get(block) ?? [];
    // The expansions of a line with choices share its text, and so its slips.
    if (taken.has(finding.entry) || earlier.some(({ start, end }) => start <= span.end && span.start <= end)) return [];
    appendTo(spans, block, span);
    const copies = formsOf(judgement)
      .filter((form) => form.errorKey === errorKey && !taken.has(form.finding.entry))
      .map((form) => form.finding)
      .sort(compareByPlace);
    const members = [finding, ...copies];
    for (const { entry } of members) taken.add(entry);
    if (copies.length === 0) return [finding];
    const words = [...new Set(copies.map(({ entry }) => entry.headword))];
    const named =
      words.length > MOST_NAMED ? [...words.slice(0, MOST_NAMED - 1), `${words.length - MOST_NAMED + 1} more`] : words;
    const edits = editsOfAll(members.flatMap(({ fixes }) => fixes?.at(0) ?? []));
    const fixAll = { title: `Fix all ${members.length} forms`, edits };
    return [
      {
        ...finding,
        members,
        message: `${finding.message} The same is in ${listed(named)}.`,
        fixes: [fixAll, ...(finding.fixes ?? [])],
      },
    ];
  });
}
