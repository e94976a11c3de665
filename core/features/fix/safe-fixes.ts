import { Verdicts } from "../../analysis/verdicts";
import { compareByPlace } from "../../checks/finding";
import { atLevels, type Levels } from "../../checks/levels";
import { StructuralFindings } from "../../checks/structural-findings";
import type { Block, Edit } from "../../formats/block";
import { textAfter } from "../../lexicon/edits";
import { Lexicon } from "../../lexicon/lexicon";
import { conflictMarkersIn } from "../../support/conflict-markers";
import { Tally } from "../../support/tally";

/** A line gets one fix a round. The bound only stops two rules from undoing each other for ever. */
const MOST_ROUNDS = 100;

export interface Fixed {
  readonly lexicon: Lexicon;
  /** The fixes applied, by rule. */
  readonly counts: Tally<string>;
  /** The fixes that are left only because the encoding is in doubt. */
  readonly heldCount: number;
}

/** Applies the structural fixes that need no judgement until none is left, since one may uncover another. */
export function applySafeFixes(original: Lexicon, levels?: Levels, verdicts = Verdicts.none): Fixed {
  const counts = new Tally<string>();
  // An entry on both sides of a merge conflict is no duplicate: only one side will stay.
  if (hasConflict(original)) return { lexicon: original, counts, heldCount: 0 };
  // A half-mended file must not be taken for another format.
  const options = { ...original.options, format: original.format.id };
  let lexicon = original;
  for (let round = 0; ; round++) {
    const { edits, rules, heldCount } = safeEdits(lexicon, verdicts, levels);
    const text = textAfter(lexicon, edits);
    if (text === lexicon.text || round === MOST_ROUNDS) return { lexicon, counts, heldCount };
    lexicon = new Lexicon(text, options);
    for (const rule of rules) counts.add(rule);
  }
}

export function hasConflict({ blocks }: Lexicon): boolean {
  return blocks.some(({ problems, text }) => problems.length > 0 && conflictMarkersIn(text).length > 0);
}

interface Round {
  readonly edits: readonly Edit[];
  readonly rules: readonly string[];
  readonly heldCount: number;
}

/** A fix is taken whole or left for the next round, so that no two touch one block. */
function safeEdits(lexicon: Lexicon, verdicts: Verdicts, levels?: Levels): Round {
  const structural = new StructuralFindings(lexicon);
  Array.from(structural.survey());
  const edits = new Map<Block, Edit>();
  const rules: string[] = [];
  const open = structural.all().filter((finding) => !verdicts.dismisses(lexicon, finding));
  let heldCount = 0;
  for (const finding of atLevels(open, levels).toSorted(compareByPlace)) {
    if (edits.has(finding.block)) continue;
    const { rule, fixes = [] } = finding;
    if (fixes.some(({ held }) => held)) heldCount++;
    const fix = fixes.find(({ safe }) => safe);
    if (!fix || fix.edits.some(({ block }) => edits.has(block))) continue;
    for (const edit of fix.edits) edits.set(edit.block, edit);
    rules.push(rule);
  }
  return { edits: [...edits.values()], rules, heldCount };
}
